package com.powsybl.faultlocation.internal.format;

import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * One stored property of a value.
 *
 * @param name its name in files
 * @param kind what it holds
 * @param itemName for a list or a map, the name of one item in a network file
 * @param shape for an object or a list of objects, their shape
 * @param getter gives it from the value, or null if it is absent
 * @param setter puts it into a builder; null for a property that is derived from others
 */
public record Field(String name, Kind kind, String itemName, Shape<?> shape, Function<Object, Object> getter, BiConsumer<Object, Object> setter) {

    /** What a field holds. */
    public enum Kind {
        /** A string. */
        TEXT,
        /** A finite double. */
        NUMBER,
        /** A boolean. */
        FLAG,
        /** A value of another shape. */
        OBJECT,
        /** A list of strings. */
        TEXTS,
        /** A list of values of another shape. */
        OBJECTS,
        /** Finite doubles by name. */
        NUMBERS
    }

    public boolean isDerived() {
        return setter == null;
    }
}

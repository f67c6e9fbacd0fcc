package com.powsybl.faultlocation.internal.format;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** One stored property of a value. Only the declaration of its {@link Shape} changes it. */
public final class Field {

    /** What a field holds. */
    public enum Kind {
        /** A string. */
        TEXT,
        /** The name of an enum's constant. */
        CHOICE,
        /** A time without a zone, as a string. */
        TIME,
        /** A time in UTC, as a string. */
        INSTANT,
        /** A time zone, as its name or its offset. */
        ZONE,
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

    String itemName;
    Shape<?> shape;
    List<String> choices = List.of();
    String fallback;
    Version since = Version.V1_0;
    boolean required;
    boolean implied;
    boolean identifying;

    private final String name;
    private final Kind kind;
    private final Function<Object, Object> getter;
    private final BiConsumer<Object, Object> setter;

    Field(String name, Kind kind, Function<Object, Object> getter, BiConsumer<Object, Object> setter) {
        this.name = name;
        this.kind = kind;
        this.getter = getter;
        this.setter = setter;
    }

    /** Its name in files. */
    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** For a list or a map, the name of one item in a network file. Otherwise null. */
    public String itemName() {
        return itemName;
    }

    /** For an object or a list of objects, their shape. Otherwise null. */
    public Shape<?> shape() {
        return shape;
    }

    /** For a choice, the names of its constants. */
    public List<String> choices() {
        return choices;
    }

    /** The version that brought it. */
    public Version since() {
        return since;
    }

    /** Gives it from the value, or null if it is absent. */
    public Function<Object, Object> getter() {
        return getter;
    }

    /** Puts it into a builder. */
    BiConsumer<Object, Object> setter() {
        return setter;
    }

    /** Whether every value has it. */
    public boolean isRequired() {
        return required;
    }

    /** Whether it follows from other fields, so that it is never read, and a network file leaves it out. */
    public boolean isDerived() {
        return setter == null;
    }

    /** Whether it is the id of the line that an extension is on, which a network file leaves out. */
    public boolean isImplied() {
        return implied;
    }

    /** Whether an anonymized network file must hide it. That holds for all free text, and for a number that is declared so. */
    public boolean isIdentifying() {
        return identifying || kind == Kind.TEXT || kind == Kind.TEXTS || kind == Kind.NUMBERS;
    }
}

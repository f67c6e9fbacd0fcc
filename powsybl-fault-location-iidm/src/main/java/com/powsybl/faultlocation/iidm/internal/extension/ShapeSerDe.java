package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.extensions.AbstractExtensionSerDe;
import com.powsybl.commons.extensions.Extension;
import com.powsybl.commons.io.DeserializerContext;
import com.powsybl.commons.io.SerializerContext;
import com.powsybl.faultlocation.internal.format.Shape;
import com.powsybl.iidm.network.Identifiable;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Stores an extension whose content, of type T, has a {@link Shape}. The base class is the one that PowSyBl 6.8 and 7 have in common. */
public abstract class ShapeSerDe<I extends Identifiable<I>, E extends Extension<I>, T> extends AbstractExtensionSerDe<I, E> {

    private final Shape<T> shape;
    private final Function<E, T> content;
    private final BiFunction<I, T, E> factory;

    ShapeSerDe(String name, Class<? super E> type, String schema, String prefix, Shape<T> shape, Function<E, T> content,
               BiFunction<I, T, E> factory) {
        super(name, "network", type, schema + "_V1_0.xsd", "http://www.powsybl.org/schema/iidm/ext/" + schema + "/1_0", prefix);
        this.shape = shape;
        this.content = content;
        this.factory = factory;
    }

    /** These names are shared with every other extension, which is why the items' names are so specific. */
    @Override
    public Map<String, String> getArrayNameToSingleNameMap() {
        Map<String, String> names = new HashMap<>();
        collectItemNames(shape, names);
        return names;
    }

    private static void collectItemNames(Shape<?> shape, Map<String, String> names) {
        shape.fields().forEach(field -> {
            if (field.itemName() != null) {
                names.put(field.itemName().replaceFirst("y$", "ie") + "s", field.itemName());
            }
            if (field.shape() != null) {
                collectItemNames(field.shape(), names);
            }
        });
    }

    @Override
    public void write(E extension, SerializerContext context) {
        new TreeWriter(context.getWriter(), getNamespaceUri()).write(shape, content.apply(extension));
    }

    @Override
    public E read(I line, DeserializerContext context) {
        try {
            E extension = factory.apply(line, new TreeReader(context.getReader(), line.getId()).read(shape));
            line.addExtension(getExtensionClass(), extension);
            return extension;
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new PowsyblException("The extension " + getExtensionName() + " of " + line.getId() + " cannot be read: " + e.getMessage(), e);
        }
    }
}

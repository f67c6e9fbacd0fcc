package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.commons.io.TreeDataReader;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.ResultShapes;
import com.powsybl.faultlocation.internal.format.Shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what {@link TreeWriter} wrote. Attributes are read in the order of writing, which JIIDM and BIIDM rely on. */
final class TreeReader {

    private final TreeDataReader reader;
    private final String lineId;

    TreeReader(TreeDataReader reader, String lineId) {
        this.reader = reader;
        this.lineId = lineId;
    }

    <T> T read(Shape<T> shape) {
        Object builder = shape.newBuilder();
        for (Field field : shape.fields()) {
            if (ResultShapes.LINE_ID.equals(field.name())) {
                field.setter().accept(builder, lineId);
            } else if (TreeWriter.isAttribute(field)) {
                readAttribute(field, builder);
            }
        }
        Map<String, List<Object>> lists = new HashMap<>();
        Map<String, Map<String, Double>> maps = new HashMap<>();
        reader.readChildNodes(node -> {
            Field field = child(shape, node);
            if (field.kind() == Field.Kind.OBJECT) {
                field.setter().accept(builder, read(field.shape()));
            } else if (field.kind() == Field.Kind.NUMBERS) {
                maps.computeIfAbsent(field.name(), name -> new LinkedHashMap<>()).put(readName(node), reader.readDoubleAttribute(TreeWriter.VALUE));
                reader.readEndNode();
            } else {
                lists.computeIfAbsent(field.name(), name -> new ArrayList<>()).add(readItem(field));
            }
        });
        lists.forEach((name, items) -> shape.field(name).setter().accept(builder, List.copyOf(items)));
        maps.forEach((name, numbers) -> shape.field(name).setter().accept(builder, Collections.unmodifiableMap(numbers)));
        return shape.build(builder);
    }

    private void readAttribute(Field field, Object builder) {
        if (field.kind() == Field.Kind.NUMBER) {
            reader.readOptionalDoubleAttribute(field.name()).ifPresent(number -> field.setter().accept(builder, number));
        } else {
            String text = reader.readStringAttribute(field.name());
            if (text != null) {
                field.setter().accept(builder, text);
            }
        }
    }

    private Object readItem(Field field) {
        if (field.shape() != null) {
            return read(field.shape());
        }
        String name = readName(field.itemName());
        reader.readEndNode();
        return name;
    }

    private String readName(String node) {
        String name = reader.readStringAttribute(TreeWriter.NAME);
        if (name == null) {
            throw new IllegalArgumentException("the element " + node + " has no name");
        }
        return name;
    }

    private static Field child(Shape<?> shape, String node) {
        for (Field field : shape.fields()) {
            String name = field.kind() == Field.Kind.OBJECT ? field.name() : field.itemName();
            if (name != null && name.equals(node)) {
                return field;
            }
        }
        throw new IllegalArgumentException("the element " + node + " is unknown");
    }
}

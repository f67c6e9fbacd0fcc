package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.commons.io.TreeDataReader;
import com.powsybl.faultlocation.internal.format.Draft;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.Shape;
import com.powsybl.faultlocation.internal.format.Version;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads what {@link TreeWriter} wrote. Attributes are read in the order of writing, which JIIDM and BIIDM rely on. */
final class TreeReader {

    private final TreeDataReader reader;
    private final String lineId;
    private final Version version;
    private final UnaryOperator<String> restore;

    TreeReader(TreeDataReader reader, String lineId, Version version, UnaryOperator<String> restore) {
        this.reader = reader;
        this.lineId = lineId;
        this.version = version;
        this.restore = restore;
    }

    <T> Optional<T> read(Draft<T> draft) {
        for (Field field : draft.shape().fields(version)) {
            if (field.isImplied()) {
                draft.set(field, lineId);
            } else if (TreeWriter.isAttribute(field)) {
                readAttribute(draft, field).ifPresent(value -> draft.set(field, value));
            }
        }
        Map<Field, List<Object>> lists = new HashMap<>();
        Map<Field, Map<String, Double>> maps = new HashMap<>();
        reader.readChildNodes(node -> {
            Field field = child(draft.shape(), node);
            if (field.kind() == Field.Kind.OBJECT) {
                read(draft.child(field)).ifPresent(value -> draft.set(field, value));
            } else if (field.kind() == Field.Kind.NUMBERS) {
                maps.computeIfAbsent(field, key -> new LinkedHashMap<>()).put(readName(node), reader.readDoubleAttribute(TreeWriter.VALUE));
                reader.readEndNode();
            } else {
                readItem(draft, field).ifPresent(lists.computeIfAbsent(field, key -> new ArrayList<>())::add);
            }
        });
        lists.forEach((field, items) -> draft.set(field, List.copyOf(items)));
        maps.forEach((field, numbers) -> draft.set(field, Collections.unmodifiableMap(numbers)));
        return draft.build();
    }

    private Optional<?> readAttribute(Draft<?> draft, Field field) {
        return switch (TreeWriter.storedKind(field, version)) {
            case NUMBER -> reader.readOptionalDoubleAttribute(field.name()).stream().boxed().findAny();
            case FLAG -> reader.readOptionalBooleanAttribute(field.name());
            default -> Optional.ofNullable(reader.readStringAttribute(field.name())).map(text -> field.isIdentifying() ? restore.apply(text) : text)
                    .map(text -> field.kind() == Field.Kind.NUMBER ? number(draft, field, text) : text);
        };
    }

    /** Null for an alias, which is all there is of the number in an anonymized file that is read without its mapping. */
    private static Double number(Draft<?> draft, Field field, String text) {
        if (Aliases.isAlias(text)) {
            draft.leaveOut(field);
            return null;
        }
        return Double.valueOf(text);
    }

    private Optional<?> readItem(Draft<?> owner, Field field) {
        if (field.shape() != null) {
            return read(owner.child(field));
        }
        String name = readName(field.itemName());
        reader.readEndNode();
        return Optional.of(name);
    }

    private String readName(String node) {
        String name = reader.readStringAttribute(TreeWriter.NAME);
        if (name == null) {
            throw new IllegalArgumentException("the element " + node + " has no name");
        }
        return restore.apply(name);
    }

    private Field child(Shape<?> shape, String node) {
        for (Field field : shape.fields(version)) {
            if (node.equals(TreeWriter.nodeName(field))) {
                return field;
            }
        }
        throw new IllegalArgumentException("the element " + node + " is unknown in version " + version);
    }
}

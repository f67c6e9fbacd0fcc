package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.commons.io.TreeDataWriter;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.ResultShapes;
import com.powsybl.faultlocation.internal.format.Shape;

import java.util.List;
import java.util.Map;

/** Writes a value into a network file: its attributes, then its children. Lists are nodes, since XML would split an attribute at commas. */
final class TreeWriter {

    static final String NAME = "name";
    static final String VALUE = "value";

    /** BIIDM holds a string of at most 32,767 bytes, and a character takes up to four. */
    private static final int LONGEST_TEXT = 8000;

    private final TreeDataWriter writer;
    private final String namespace;

    TreeWriter(TreeDataWriter writer, String namespace) {
        this.writer = writer;
        this.namespace = namespace;
    }

    /** Whether a field is an attribute in the file. */
    static boolean isAttribute(Field field) {
        return (field.kind() == Field.Kind.TEXT || field.kind() == Field.Kind.NUMBER) && !field.isDerived()
                && !ResultShapes.LINE_ID.equals(field.name());
    }

    void write(Shape<?> shape, Object owner) {
        for (Field field : shape.fields()) {
            if (isAttribute(field)) {
                Object value = field.getter().apply(owner);
                if (field.kind() == Field.Kind.TEXT) {
                    writeText(field.name(), (String) value);
                } else {
                    writer.writeOptionalDoubleAttribute(field.name(), (Double) value);
                }
            }
        }
        for (Field field : shape.fields()) {
            if (field.itemName() != null) {
                writer.writeStartNodes();
                writeItems(field, field.getter().apply(owner));
                writer.writeEndNodes();
            } else if (field.kind() == Field.Kind.OBJECT && field.getter().apply(owner) != null) {
                writeNode(field.name(), () -> write(field.shape(), field.getter().apply(owner)));
            }
        }
    }

    private void writeItems(Field field, Object items) {
        if (items instanceof Map<?, ?> numbers) {
            numbers.forEach((name, number) -> writeNode(field.itemName(), () -> {
                writeText(NAME, (String) name);
                writer.writeDoubleAttribute(VALUE, (Double) number);
            }));
        } else if (field.kind() == Field.Kind.TEXTS) {
            ((List<?>) items).forEach(item -> writeNode(field.itemName(), () -> writeText(NAME, (String) item)));
        } else {
            ((List<?>) items).forEach(item -> writeNode(field.itemName(), () -> write(field.shape(), item)));
        }
    }

    private void writeNode(String name, Runnable content) {
        writer.writeStartNode(namespace, name);
        content.run();
        writer.writeEndNode();
    }

    /** Text from a recorder may hold characters that XML forbids, and one of them would make the whole network unreadable. */
    private void writeText(String name, String text) {
        if (text == null || text.length() <= LONGEST_TEXT && isPlain(text)) {
            writer.writeStringAttribute(name, text);
        } else {
            StringBuilder clean = new StringBuilder();
            text.codePoints().limit(LONGEST_TEXT).forEach(c -> clean.appendCodePoint(isAllowed(c) ? c : ' '));
            writer.writeStringAttribute(name, clean.toString());
        }
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isAllowed(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAllowed(int c) {
        return c >= ' ' && (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE) && c != 0xFFFE && c != 0xFFFF;
    }
}

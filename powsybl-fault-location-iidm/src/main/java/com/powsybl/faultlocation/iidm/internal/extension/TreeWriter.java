package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.commons.io.TreeDataWriter;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.Shape;
import com.powsybl.faultlocation.internal.format.Version;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Writes a value into a network file: its attributes, then its children. Lists are nodes, since XML would split an attribute at commas. */
final class TreeWriter {

    static final String NAME = "name";
    static final String VALUE = "value";

    /** BIIDM holds a string of at most 32,767 bytes, and a character takes up to four. */
    private static final int LONGEST_TEXT = 8000;

    private final TreeDataWriter writer;
    private final String namespace;
    private final Version version;
    private final UnaryOperator<String> hide;

    TreeWriter(TreeDataWriter writer, String namespace, Version version, UnaryOperator<String> hide) {
        this.writer = writer;
        this.namespace = namespace;
        this.version = version;
        this.hide = hide;
    }

    /** Whether a field is an attribute in the file. */
    static boolean isAttribute(Field field) {
        return nodeName(field) == null && !field.isDerived() && !field.isImplied();
    }

    /** The name of a field's node, or of each of its nodes. Null for a field that has none. */
    static String nodeName(Field field) {
        if (field.isDerived()) {
            return null;
        }
        return field.kind() == Field.Kind.OBJECT ? field.name() : field.itemName();
    }

    static Field.Kind storedKind(Field field, Version version) {
        return field.kind() == Field.Kind.NUMBER && Aliases.isStoredAsText(field, version) ? Field.Kind.TEXT : field.kind();
    }

    void write(Shape<?> shape, Object owner) {
        for (Field field : shape.fields(version)) {
            if (isAttribute(field)) {
                writeAttribute(field, field.getter().apply(owner));
            }
        }
        for (Field field : shape.fields(version)) {
            if (nodeName(field) != null) {
                writeNodes(field, field.getter().apply(owner));
            }
        }
    }

    private void writeAttribute(Field field, Object value) {
        switch (storedKind(field, version)) {
            case NUMBER -> writer.writeOptionalDoubleAttribute(field.name(), (Double) value);
            case FLAG -> writer.writeOptionalBooleanAttribute(field.name(), (Boolean) value);
            default -> writeText(field, field.name(), Objects.toString(value, null));
        }
    }

    private void writeNodes(Field field, Object value) {
        if (field.kind() != Field.Kind.OBJECT) {
            writer.writeStartNodes();
            writeItems(field, value);
            writer.writeEndNodes();
        } else if (value != null) {
            writeNode(field.name(), () -> write(field.shape(), value));
        }
    }

    private void writeItems(Field field, Object items) {
        if (items instanceof Map<?, ?> numbers) {
            numbers.forEach((name, number) -> writeNode(field.itemName(), () -> {
                writeText(field, NAME, (String) name);
                writer.writeDoubleAttribute(VALUE, (Double) number);
            }));
        } else if (field.kind() == Field.Kind.TEXTS) {
            ((List<?>) items).forEach(item -> writeNode(field.itemName(), () -> writeText(field, NAME, (String) item)));
        } else {
            ((List<?>) items).forEach(item -> writeNode(field.itemName(), () -> write(field.shape(), item)));
        }
    }

    private void writeNode(String name, Runnable content) {
        writer.writeStartNode(namespace, name);
        content.run();
        writer.writeEndNode();
    }

    private void writeText(Field field, String name, String text) {
        writer.writeStringAttribute(name, text == null || !field.isIdentifying() ? text : storable(hide.apply(text)));
    }

    /** Text from a recorder may hold characters that XML forbids, and one of them would make the whole network unreadable. */
    static String storable(String text) {
        if (text.length() <= LONGEST_TEXT && isPlain(text)) {
            return text;
        }
        StringBuilder clean = new StringBuilder();
        text.codePoints().limit(LONGEST_TEXT).forEach(c -> clean.appendCodePoint(isAllowed(c) ? c : ' '));
        return clean.toString();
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

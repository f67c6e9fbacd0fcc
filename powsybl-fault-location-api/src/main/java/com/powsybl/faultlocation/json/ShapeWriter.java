package com.powsybl.faultlocation.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.Format;
import com.powsybl.faultlocation.internal.format.Shape;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Streams a value out as JSON. */
final class ShapeWriter {

    static final String VERSION = "version";

    private final JsonGenerator json;

    ShapeWriter(JsonGenerator json) {
        this.json = json;
    }

    void writeDocument(Format<?> format, Object value) throws IOException {
        json.writeStartObject();
        json.writeStringField(VERSION, format.current().toString());
        writeFields(format.shape(), value);
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void writeFields(Shape<?> shape, Object owner) throws IOException {
        for (Field field : shape.fields()) {
            Object value = field.getter().apply(owner);
            if (value != null) {
                json.writeFieldName(field.name());
                writeValue(field.shape(), value);
            }
        }
    }

    private void writeValue(Shape<?> shape, Object value) throws IOException {
        if (value instanceof Double number) {
            json.writeNumber(number);
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                writeValue(shape, item);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> numbers) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : numbers.entrySet()) {
                json.writeNumberField((String) entry.getKey(), (Double) entry.getValue());
            }
            json.writeEndObject();
        } else {
            json.writeStartObject();
            writeFields(shape, value);
            json.writeEndObject();
        }
    }
}

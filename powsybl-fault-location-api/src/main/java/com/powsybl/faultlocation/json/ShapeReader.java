package com.powsybl.faultlocation.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.Shape;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Streams a value in from JSON. An error names the source, the line, the column and the path of the field. */
final class ShapeReader {

    private final JsonParser json;
    private final String source;

    ShapeReader(JsonParser json, String source) {
        this.json = json;
        this.source = source;
    }

    /** Reads a whole document into a builder. An unknown field at its top is refused: it is a misspelling, or another kind of file. */
    void readDocument(Shape<?> shape, Object builder) throws IOException {
        try {
            json.nextToken();
            expect(JsonToken.START_OBJECT, "an object");
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                if (FormatVersion.FIELD.equals(json.currentName())) {
                    json.nextToken();
                    FormatVersion.check(json.getText());
                } else if (shape.field(json.currentName()) == null) {
                    throw new IllegalArgumentException("no such field; the fields are " + shape.fields().stream().map(Field::name).toList());
                } else {
                    readField(shape, builder);
                }
            }
            if (json.nextToken() != null) {
                throw new IllegalArgumentException("there is more text after the end of the document");
            }
        } catch (JsonEOFException e) {
            throw error(json.currentLocation(), "the text ends before the document does", e);
        } catch (JsonProcessingException e) {
            throw error(json.currentLocation(), e.getOriginalMessage(), e);
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw error(json.currentTokenLocation(), e.getMessage(), e);
        }
    }

    private PowsyblException error(JsonLocation location, String cause, Exception e) {
        String path = json.getParsingContext().pathAsPointer().toString();
        return new PowsyblException(source + ", line " + location.getLineNr() + ", column " + Math.max(1, location.getColumnNr())
                + (path.isEmpty() ? "" : ", at " + path) + ": " + cause, e);
    }

    private void readField(Shape<?> shape, Object builder) throws IOException {
        Field field = shape.field(json.currentName());
        if (json.nextToken() == JsonToken.VALUE_NULL || field == null || field.isDerived()) {
            json.skipChildren();
            return;
        }
        field.setter().accept(builder, switch (field.kind()) {
            case TEXT -> readText();
            case NUMBER -> readNumber();
            case FLAG -> readFlag();
            case OBJECT -> readObject(field.shape());
            case TEXTS, OBJECTS -> readList(field.shape());
            case NUMBERS -> readNumbers();
        });
    }

    private String readText() throws IOException {
        expect(JsonToken.VALUE_STRING, "a string");
        return json.getText();
    }

    private double readNumber() throws IOException {
        if (!json.currentToken().isNumeric() || !Double.isFinite(json.getDoubleValue())) {
            throw unexpected("a number");
        }
        return json.getDoubleValue();
    }

    private boolean readFlag() throws IOException {
        if (!json.currentToken().isBoolean()) {
            throw unexpected("true or false");
        }
        return json.getBooleanValue();
    }

    private Object readObject(Shape<?> shape) throws IOException {
        expect(JsonToken.START_OBJECT, "an object");
        Object builder = shape.newBuilder();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            readField(shape, builder);
        }
        return shape.build(builder);
    }

    private List<Object> readList(Shape<?> shape) throws IOException {
        expect(JsonToken.START_ARRAY, "an array");
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(shape == null ? readText() : readObject(shape));
        }
        return List.copyOf(items);
    }

    private Map<String, Double> readNumbers() throws IOException {
        expect(JsonToken.START_OBJECT, "an object");
        Map<String, Double> numbers = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            json.nextToken();
            numbers.put(json.currentName(), readNumber());
        }
        return Collections.unmodifiableMap(numbers);
    }

    private void expect(JsonToken token, String description) throws IOException {
        if (json.currentToken() != token) {
            throw unexpected(description);
        }
    }

    private IllegalArgumentException unexpected(String description) throws IOException {
        return new IllegalArgumentException("expected " + description + ", but found "
                + (json.currentToken() == null ? "nothing" : "'" + json.getText() + "'"));
    }
}

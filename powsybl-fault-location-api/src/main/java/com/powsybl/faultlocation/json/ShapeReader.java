package com.powsybl.faultlocation.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.internal.format.Draft;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.Format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Streams a value in from JSON. An error names the source, the line, the column and the path of the field. */
final class ShapeReader {

    private final JsonParser json;
    private final String source;

    ShapeReader(JsonParser json, String source) {
        this.json = json;
        this.source = source;
    }

    /**
     * Reads a whole document into a builder. An unknown field at its top is refused: it is a misspelling, or another kind of file.
     * That error waits for the end, because a newer version, which explains the field, may be stated after it.
     */
    <T> T readDocument(Format<T> format, Object builder) throws IOException {
        try {
            json.nextToken();
            expect(JsonToken.START_OBJECT, "an object");
            Draft<T> draft = Draft.of(format.shape(), builder);
            PowsyblException unknownField = null;
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                if (ShapeWriter.VERSION.equals(json.currentName())) {
                    json.nextToken();
                    format.version(json.getText());
                } else {
                    if (unknownField == null && format.shape().field(json.currentName()) == null) {
                        unknownField = error(json.currentTokenLocation(),
                                "no such field; the fields are " + format.shape().fields().stream().map(Field::name).toList(), null);
                    }
                    readField(draft);
                }
            }
            if (unknownField != null) {
                throw unknownField;
            }
            if (json.nextToken() != null) {
                throw new IllegalArgumentException("there is more text after the end of the document");
            }
            return draft.build().orElseThrow();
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

    private void readField(Draft<?> draft) throws IOException {
        Field field = draft.shape().field(json.currentName());
        if (json.nextToken() == JsonToken.VALUE_NULL || field == null || field.isDerived()) {
            json.skipChildren();
            return;
        }
        Object value = switch (field.kind()) {
            case TEXT, CHOICE, TIME, INSTANT, ZONE -> readText();
            case NUMBER -> readNumber();
            case FLAG -> readFlag();
            case OBJECT -> readObject(draft.child(field)).orElse(null);
            case TEXTS, OBJECTS -> readList(draft, field);
            case NUMBERS -> readNumbers();
        };
        if (value != null) {
            draft.set(field, value);
        }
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

    private Optional<?> readObject(Draft<?> draft) throws IOException {
        expect(JsonToken.START_OBJECT, "an object");
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            readField(draft);
        }
        return draft.build();
    }

    private List<Object> readList(Draft<?> owner, Field field) throws IOException {
        expect(JsonToken.START_ARRAY, "an array");
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            (field.shape() == null ? Optional.of(readText()) : readObject(owner.child(field))).ifPresent(items::add);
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

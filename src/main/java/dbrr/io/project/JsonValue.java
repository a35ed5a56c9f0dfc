package dbrr.io.project;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dbrr.io.table.cells.Row;
import dbrr.io.table.cells.Rows;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A value in a JSON document. It knows its key and line, so that every complaint can say where to look. */
final class JsonValue {
    private static final int MAX_DEPTH = 50;

    private final String key;
    private final int line;
    private final JsonToken kind;
    private final String text;
    private final Map<String, JsonValue> members;
    private final List<JsonValue> items;

    /** Comments and trailing commas are allowed, since people edit these files. A repeated key is not. */
    static JsonValue parse(String document) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(document)) {
            return readDocument(parser);
        } catch (IOException e) {
            throw new InvalidInputException("it is damaged.", e);
        }
    }

    private static JsonValue readDocument(JsonParser parser) {
        try {
            if (parser.nextToken() == null) {
                throw new InvalidInputException("it is empty.");
            }
            JsonValue root = new JsonValue("the file", parser);
            if (parser.nextToken() != null) {
                throw new InvalidInputException("it is damaged: more text follows the design, on line "
                        + parser.currentTokenLocation().getLineNr() + ".");
            }
            return root;
        } catch (IOException e) {
            JsonLocation at = parser.currentLocation();
            String message = Messages.of(e).lines().findFirst().orElse("");
            String fault = e instanceof JsonEOFException || message.contains("end-of-input")
                    ? "it ends too soon"
                    : message.startsWith("Duplicate") ? "a key is repeated" : "it is not valid JSON";
            throw new InvalidInputException(
                    "it is damaged or not a design file: " + fault + ", at line " + at.getLineNr() + ", column "
                            + at.getColumnNr() + ".",
                    e);
        }
    }

    private JsonValue(String key, JsonParser parser) throws IOException {
        this.key = key;
        this.line = parser.currentTokenLocation().getLineNr();
        this.kind = parser.currentToken();
        this.text = parser.getText();
        this.members = kind == JsonToken.START_OBJECT ? new LinkedHashMap<>() : Map.of();
        this.items = kind == JsonToken.START_ARRAY ? readItems(key, parser) : List.of();
        while (kind == JsonToken.START_OBJECT && parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            parser.nextToken();
            members.put(name, new JsonValue(Messages.quote(name), parser));
        }
    }

    private JsonValue(String key, int line, JsonToken kind, String text, List<JsonValue> items) {
        this.key = key;
        this.line = line;
        this.kind = kind;
        this.text = text;
        this.members = Map.of();
        this.items = items;
    }

    /** A table may have a million rows of numbers, so these are packed, and become values only when asked for. */
    private static List<JsonValue> readItems(String key, JsonParser parser) throws IOException {
        Rows rows = new Rows();
        List<JsonValue> others = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            JsonValue item = new JsonValue(key, parser);
            if (others.isEmpty()
                    && item.kind == JsonToken.START_ARRAY
                    && item.items.stream().allMatch(cell -> cell.kind.isNumeric())) {
                rows.add(new Row(
                        item.line, item.items.stream().map(cell -> cell.text).toList()));
            } else {
                others.add(item);
            }
        }
        return new AbstractList<>() {
            @Override
            public JsonValue get(int index) {
                return index < rows.size() ? unpacked(key, rows.get(index)) : others.get(index - rows.size());
            }

            @Override
            public int size() {
                return rows.size() + others.size();
            }
        };
    }

    private static JsonValue unpacked(String key, Row row) {
        List<JsonValue> cells = row.cells().stream()
                .map(cell -> new JsonValue(key, row.line(), JsonToken.VALUE_NUMBER_FLOAT, cell, List.of()))
                .toList();
        return new JsonValue(key, row.line(), JsonToken.START_ARRAY, "[", cells);
    }

    boolean isObject() {
        return kind == JsonToken.START_OBJECT;
    }

    Optional<JsonValue> find(String name) {
        expect(isObject(), "an object");
        return Optional.ofNullable(members.get(name));
    }

    /** For a member of which there may be none. Where absence means a default number, null is a fault instead. */
    Optional<JsonValue> findUnlessNull(String name) {
        return find(name).filter(value -> value.kind != JsonToken.VALUE_NULL);
    }

    boolean has(String name) {
        return findUnlessNull(name).isPresent();
    }

    /** A list that is left out is empty. */
    List<JsonValue> itemsOf(String name) {
        return has(name) ? get(name).items() : List.of();
    }

    Optional<String> textOf(String name) {
        return findUnlessNull(name).map(JsonValue::text);
    }

    JsonValue get(String name) {
        return find(name).orElseThrow(() -> fault("has no \"" + name + "\"."));
    }

    /** A misspelt key would otherwise silently give way to a default. */
    void allowOnly(String... names) {
        members.forEach((name, value) -> {
            if (!List.of(names).contains(name)) {
                throw value.fault("is not known here. The keys are " + String.join(", ", names) + ".");
            }
        });
    }

    List<JsonValue> items() {
        expect(kind == JsonToken.START_ARRAY, "a list");
        return items;
    }

    String text() {
        expect(kind == JsonToken.VALUE_STRING, "text");
        return text;
    }

    boolean truth() {
        expect(kind.isBoolean(), "true or false");
        return kind == JsonToken.VALUE_TRUE;
    }

    double real() {
        return number(Numbers::real);
    }

    double hertz() {
        return number(frequency -> Numbers.frequencyHz(frequency, Unit.HZ));
    }

    double metres() {
        return number(length -> Numbers.lengthMetres(length, Unit.M));
    }

    /** A JSON number, or a typed number in quotation marks. */
    <T> T number(Function<String, T> parser) {
        expect(kind.isNumeric() || kind == JsonToken.VALUE_STRING, "a number");
        return explain(() -> parser.apply(text));
    }

    /** Runs a step that may refuse this value, and adds the place to its message. */
    <T> T explain(Supplier<T> step) {
        return Messages.naming("line " + line + ", " + key, step);
    }

    private void expect(boolean holds, String what) {
        if (!holds) {
            throw fault("must be " + what + ".");
        }
    }

    InvalidInputException fault(String predicate) {
        return new InvalidInputException("line " + line + ": " + key + " " + predicate);
    }
}

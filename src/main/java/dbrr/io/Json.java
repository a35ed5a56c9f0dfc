package dbrr.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dbrr.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A JSON object to be written, its keys in the order given. Numbers are exact, and one that is not finite is null. */
public final class Json {
    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /**
     * Adds text, a number, a boolean, a {@link Complex}, another object, a list of these, a {@code double[]} to keep on
     * one line, or an optional, which is null when empty.
     */
    public Json with(String key, @Nullable Object value) {
        members.put(key, value);
        return this;
    }

    /** Adds the value if there is one, and otherwise leaves the key out. */
    public Json withAny(String key, Optional<?> value) {
        return value.isPresent() ? with(key, value) : this;
    }

    public Json withAny(String key, OptionalDouble value) {
        return value.isPresent() ? with(key, value) : this;
    }

    public void writeTo(Writer out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            write(json, this);
        }
        out.write('\n');
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Json object) {
            json.writeStartObject();
            for (var member : object.members.entrySet()) {
                json.writeFieldName(member.getKey());
                write(json, member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof double[] row) {
            json.writeRawValue(Arrays.stream(row).mapToObj(Json::number).collect(Collectors.joining(", ", "[", "]")));
        } else if (value instanceof Complex complex) {
            write(json, new Json().with("re", complex.getReal()).with("im", complex.getImaginary()));
        } else if (value instanceof Optional<?> optional) {
            write(json, optional.orElse(null));
        } else if (value instanceof OptionalDouble optional) {
            write(json, optional.orElse(Double.NaN));
        } else if (value instanceof Number number) {
            json.writeRawValue(number(number.doubleValue()));
        } else {
            json.writeObject(value);
        }
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.text(value) : "null";
    }
}

package eeg.bench.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** Builds JSON from maps, lists, texts and numbers. Fields keep their order, and a NaN is a bug, not a value. */
public final class Json {
    /** Escaping keeps the output the same in every terminal encoding. */
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Adds a field: a text, number, boolean, list, map or object. An empty optional is written as null. */
    public Json put(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    /** This object, indented. */
    @Override
    public String toString() {
        return text(true);
    }

    /** This object on one line. */
    public String toLine() {
        return text(false);
    }

    private String text(boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text)) {
            write(indented ? generator.useDefaultPrettyPrinter() : generator, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Json object) {
            write(out, object.fields);
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                out.writeFieldName(field.getKey().toString());
                write(out, field.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value instanceof OptionalDouble optional) {
            if (optional.isPresent()) {
                write(out, optional.getAsDouble());
            } else {
                out.writeNull();
            }
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            throw new IllegalArgumentException("JSON cannot hold " + number);
        } else if (value instanceof String || value instanceof Number || value instanceof Boolean) {
            out.writeObject(value);
        } else {
            throw new IllegalArgumentException("JSON cannot hold a " + value.getClass());
        }
    }
}

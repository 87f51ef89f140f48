package eeg.io.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import eeg.api.data.InputException;
import eeg.api.stage.State;
import eeg.math.Matrix;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The model file format, which docs/models.md describes. */
public final class ModelJson {
    private static final String FORMAT = "eeg-model";
    private static final int VERSION = 1;
    private static final int MOST_ENTRIES = 5000;

    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private ModelJson() {}

    public static void write(State state, OutputStream stream) throws IOException {
        if (Math.max(state.allTexts().size(), state.allArrays().size()) > MOST_ENTRIES) {
            throw new InputException(
                    "the model has over " + MOST_ENTRIES + " arrays, more than a file can hold. Use fewer filters.");
        }
        try (JsonGenerator out = JSON.createGenerator(stream).useDefaultPrettyPrinter()) {
            out.writeStartObject();
            out.writeStringField("format", FORMAT);
            out.writeNumberField("version", VERSION);
            out.writeStringField("sha256", Checksum.of(state));
            out.writeObjectFieldStart("texts");
            for (Map.Entry<String, List<String>> texts : state.allTexts().entrySet()) {
                out.writeFieldName(texts.getKey());
                out.writeArray(
                        texts.getValue().toArray(String[]::new),
                        0,
                        texts.getValue().size());
            }
            out.writeEndObject();
            out.writeObjectFieldStart("arrays");
            for (Map.Entry<String, Matrix> array : state.allArrays().entrySet()) {
                write(array.getKey(), array.getValue(), out);
            }
            out.writeEndObject();
            out.writeEndObject();
            out.writeRaw('\n');
        }
    }

    private static void write(String name, Matrix matrix, JsonGenerator out) throws IOException {
        if (!matrix.isFinite()) {
            throw new InputException(
                    "the model's '" + name + "' holds NaN or infinity. Tell the author of that stage.");
        }
        double[] values = matrix.flatten();
        out.writeArrayFieldStart(name);
        out.writeNumber(matrix.rows());
        out.writeNumber(matrix.columns());
        out.writeArray(values, 0, values.length);
        out.writeEndArray();
    }

    public static State read(InputStream stream) throws IOException {
        try (JsonParser in = JSON.createParser(stream)) {
            checkVersion(version(in));
            try {
                return readContent(in);
            } catch (JsonProcessingException | CharConversionException e) {
                throw damaged("it is cut short or garbled near line "
                        + in.currentLocation().getLineNr());
            }
        }
    }

    /** A file's format version, or -1 if it is not a model. */
    public static int version(InputStream stream) throws IOException {
        try (JsonParser in = JSON.createParser(stream)) {
            return version(in);
        } catch (CharConversionException e) {
            return -1;
        }
    }

    /** The format and version come first in every version, so that a newer file is told from a damaged one. */
    private static int version(JsonParser in) throws IOException {
        try {
            boolean isModel = in.nextToken() == JsonToken.START_OBJECT
                    && "format".equals(in.nextFieldName())
                    && FORMAT.equals(in.nextTextValue())
                    && "version".equals(in.nextFieldName());
            return isModel ? in.nextIntValue(-1) : -1;
        } catch (JsonProcessingException | CharConversionException e) {
            return -1;
        }
    }

    private static void checkVersion(int version) {
        if (version < 1) {
            throw new InputException("this is not a model file, or its start is damaged. 'eeg train' writes one.");
        }
        if (version > VERSION) {
            throw new InputException("the model has format version " + version + ", and this program reads up to "
                    + VERSION + ". Use the newer release that wrote it.");
        }
    }

    private static State readContent(JsonParser in) throws IOException {
        expect("sha256".equals(in.nextFieldName()), in);
        String checksum = in.nextTextValue();
        State state = State.empty();
        expect("texts".equals(in.nextFieldName()) && in.nextToken() == JsonToken.START_OBJECT, in);
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            expect(state.allTexts().size() < MOST_ENTRIES, in);
            state = state.with(name, texts(in));
        }
        expect("arrays".equals(in.nextFieldName()) && in.nextToken() == JsonToken.START_OBJECT, in);
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            expect(state.allArrays().size() < MOST_ENTRIES, in);
            state = state.with(name, matrix(in));
        }
        expect(in.nextToken() == JsonToken.END_OBJECT && in.nextToken() == null, in);
        if (!Checksum.of(state).equals(checksum)) {
            throw damaged("its content does not match its checksum");
        }
        return state;
    }

    private static List<String> texts(JsonParser in) throws IOException {
        expect(in.nextToken() == JsonToken.START_ARRAY, in);
        List<String> texts = new ArrayList<>();
        while (in.nextToken() == JsonToken.VALUE_STRING) {
            texts.add(in.getText());
        }
        expect(in.currentToken() == JsonToken.END_ARRAY, in);
        return texts;
    }

    /** The values are counted as they come, so a wrong shape cannot claim memory that the file does not fill. */
    private static Matrix matrix(JsonParser in) throws IOException {
        expect(in.nextToken() == JsonToken.START_ARRAY, in);
        int rows = in.nextIntValue(-1);
        int columns = in.nextIntValue(-1);
        expect(rows >= 0 && columns >= 0 && in.nextToken() == JsonToken.START_ARRAY, in);
        DoubleStream.Builder read = DoubleStream.builder();
        for (JsonToken token = in.nextToken(); token != null && token.isNumeric(); token = in.nextToken()) {
            read.add(in.getDoubleValue());
        }
        double[] values = read.build().toArray();
        expect(in.currentToken() == JsonToken.END_ARRAY && in.nextToken() == JsonToken.END_ARRAY, in);
        expect((long) rows * columns == values.length && (values.length > 0 || Math.max(rows, columns) <= 100_000), in);
        return Matrix.reshape(values, rows, columns);
    }

    private static void expect(boolean holds, JsonParser in) {
        if (!holds) {
            throw damaged("line " + in.currentLocation().getLineNr() + " is not what the format has there");
        }
    }

    private static InputException damaged(String cause) {
        return new InputException("the model file is damaged: " + cause + ". Copy it again, or train the model again.");
    }
}

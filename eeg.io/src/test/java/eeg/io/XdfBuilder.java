package eeg.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.zip.GZIPOutputStream;

/** Builds XDF files of streams of 32-bit integers. */
final class XdfBuilder {
    private final ByteBuffer out = Fixtures.buffer().put(Fixtures.latin("XDF:"));
    private int id;

    /** Adds a stream from a computer. The values are by channel and sample. */
    XdfBuilder stream(
            String type,
            String host,
            int rate,
            int samples,
            IntToDoubleFunction stamps,
            IntBinaryOperator values,
            String... labels) {
        id++;
        StringBuilder xml = new StringBuilder("<info><name>s" + id + "</name><type>" + type + "</type><hostname>" + host
                + "</hostname><channel_count>" + labels.length + "</channel_count><nominal_srate>" + rate
                + "</nominal_srate><channel_format>int32</channel_format><desc><channels>");
        for (String label : labels) {
            xml.append("<channel><label>").append(label).append("</label><unit>uV</unit></channel>");
        }
        chunk(2, Fixtures.buffer().put(Fixtures.latin(xml + "</channels></desc></info>")));
        ByteBuffer content = Fixtures.buffer().put((byte) 4).putInt(samples);
        for (int i = 0; i < samples; i++) {
            content.put((byte) 8).putDouble(stamps.applyAsDouble(i));
            for (int c = 0; c < labels.length; c++) {
                content.putInt(values.applyAsInt(c, i));
            }
        }
        return chunk(3, content);
    }

    /** Gives the last stream an offset to the recorder's clock. */
    XdfBuilder offset(double seconds) {
        return chunk(4, Fixtures.buffer().putDouble(0).putDouble(seconds));
    }

    private XdfBuilder chunk(int tag, ByteBuffer content) {
        out.put((byte) 4)
                .putInt(content.position() + 6)
                .putShort((short) tag)
                .putInt(id)
                .put(Fixtures.bytes(content));
        return this;
    }

    byte[] bytes() {
        return Fixtures.bytes(out);
    }

    byte[] packed() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}

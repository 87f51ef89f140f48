package eeg.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds small files of the other binary formats from their specifications. */
final class BinaryFiles {
    private BinaryFiles() {}

    /** GDF with C3, C4 and an EOG channel as floats at 10 Hz. The events are positions and codes in turn. */
    static byte[] gdf(boolean old, int samples, ToDoubleBiFunction<Integer, Integer> value, int... events) {
        int n = 3;
        ByteBuffer out = Fixtures.buffer().put(Fixtures.latin(old ? "GDF 1.25" : "GDF 2.10"));
        out.putLong(184, old ? 256 * (n + 1) : n + 1)
                .putLong(236, samples)
                .putInt(244, 1)
                .putInt(248, 10)
                .putInt(252, n);
        for (int c = 0; c < n; c++) {
            out.put(
                    256 + 16 * c,
                    Fixtures.latin(List.of("EEG-C3", "EEG-C4", "EOG-left").get(c)));
            out.putDouble(256 + 104 * n + 8 * c, -30000).putDouble(256 + 112 * n + 8 * c, 30000);
            if (old) {
                out.put(256 + 96 * n + 8 * c, Fixtures.latin("\u00b5V"));
                out.putLong(256 + 120 * n + 8 * c, -30000).putLong(256 + 128 * n + 8 * c, 30000);
            } else {
                out.putShort(256 + 102 * n + 2 * c, (short) 4275);
                out.putDouble(256 + 120 * n + 8 * c, -30000).putDouble(256 + 128 * n + 8 * c, 30000);
            }
            out.putInt(256 + 216 * n + 4 * c, 1).putInt(256 + 220 * n + 4 * c, 16);
        }
        out.position(256 * (n + 1));
        for (int i = 0; i < samples * n; i++) {
            out.putFloat((float) value.applyAsDouble(i % n, i / n));
        }
        int count = events.length / 2;
        out.putInt(1 | (old ? 10 : count) << 8).putInt(old ? count : Float.floatToIntBits(10));
        IntStream.range(0, count).forEach(i -> out.putInt(events[2 * i]));
        IntStream.range(0, count).forEach(i -> out.putShort((short) events[2 * i + 1]));
        return Fixtures.bytes(out);
    }

    static byte[] npy(String shape, boolean fortran, int count, IntToDoubleFunction value) {
        ByteBuffer out = npyHeader("<f8", shape, fortran);
        IntStream.range(0, count).forEach(i -> out.putDouble(value.applyAsDouble(i)));
        return Fixtures.bytes(out);
    }

    static ByteBuffer npyHeader(String type, String shape, boolean fortran) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                + shape + "), }\n";
        return Fixtures.buffer()
                .put(Fixtures.latin("\u0093NUMPY\1\0"))
                .putShort((short) header.length())
                .put(Fixtures.latin(header));
    }

    static byte[] npz(Map<String, byte[]> arrays) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> array : new TreeMap<>(arrays).entrySet()) {
                ZipEntry entry = new ZipEntry(array.getKey() + ".npy");
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(array.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A MAT-file of these variables. */
    static byte[] mat(boolean compressed, byte[]... variables) {
        ByteBuffer out = Fixtures.buffer().put(Fixtures.latin("MATLAB 5.0 MAT-file" + " ".repeat(105) + "\0\1IM"));
        for (byte[] variable : variables) {
            if (compressed) {
                Deflater deflater = new Deflater();
                deflater.setInput(variable);
                deflater.finish();
                byte[] packed = new byte[variable.length + 100];
                int size = deflater.deflate(packed);
                deflater.end();
                out.putInt(15).putInt(size).put(packed, 0, size);
            } else {
                out.put(variable);
            }
        }
        return Fixtures.bytes(out);
    }

    static byte[] doubles(String name, IntToDoubleFunction value, int... shape) {
        ByteBuffer data = Fixtures.buffer();
        IntStream.range(0, Arrays.stream(shape).reduce(1, (a, b) -> a * b))
                .forEach(i -> data.putDouble(value.applyAsDouble(i)));
        return matrix(name, 6, shape, element(9, Fixtures.bytes(data)));
    }

    static byte[] row(String name, double... values) {
        return doubles(name, i -> values[i], 1, values.length);
    }

    static byte[] shorts(String name, int rows, int columns) {
        ByteBuffer data = Fixtures.buffer();
        IntStream.range(0, rows * columns).forEach(i -> data.putShort((short) Fixtures.value(i / rows, i % rows)));
        return matrix(name, 10, new int[] {rows, columns}, element(3, Fixtures.bytes(data)));
    }

    static byte[] text(String name, String text) {
        return matrix(name, 4, new int[] {1, text.length()}, element(4, text.getBytes(StandardCharsets.UTF_16LE)));
    }

    static byte[] cells(String name, byte[]... cells) {
        return matrix(name, 1, new int[] {1, cells.length}, cells);
    }

    /** Structures with these fields, whose values follow element by element. */
    static byte[] struct(String name, String fields, byte[]... values) {
        List<String> names = List.of(fields.split(",", -1));
        String padded = names.stream()
                .map(field -> field + "\0".repeat(16 - field.length()))
                .collect(Collectors.joining());
        ByteBuffer body = Fixtures.buffer().putInt(5 | 4 << 16).putInt(16).put(element(1, Fixtures.latin(padded)));
        Arrays.stream(values).forEach(body::put);
        return matrix(name, 2, new int[] {1, values.length / names.size()}, Fixtures.bytes(body));
    }

    private static byte[] matrix(String name, int kind, int[] shape, byte[]... parts) {
        ByteBuffer sizes = Fixtures.buffer();
        Arrays.stream(shape).forEach(sizes::putInt);
        ByteBuffer body = Fixtures.buffer()
                .put(element(6, new byte[] {(byte) kind, 0, 0, 0, 0, 0, 0, 0}))
                .put(element(5, Fixtures.bytes(sizes)))
                .put(element(1, Fixtures.latin(name)));
        Arrays.stream(parts).forEach(body::put);
        return element(14, Fixtures.bytes(body));
    }

    private static byte[] element(int type, byte[] data) {
        byte[] element = new byte[8 + (data.length + 7) / 8 * 8];
        ByteBuffer.wrap(element)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(type)
                .putInt(data.length)
                .put(data);
        return element;
    }

    /** An EEGLAB set of two channels and 20 samples at 10 Hz, with a boundary in the middle. */
    static byte[] eeglab(byte[] data) {
        return mat(
                false,
                struct(
                        "EEG",
                        "srate,nbchan,pnts,trials,data,chanlocs,event",
                        row("", 10),
                        row("", 2),
                        row("", 20),
                        row("", 1),
                        data,
                        struct("", "labels,type", text("", "C3"), text("", "EEG"), text("", "E2"), text("", "EOG")),
                        struct("", "type,latency", row("", 7), row("", 3), text("", "boundary"), row("", 10.5))));
    }

    /**
     * XDF with 10 s of two channels at 100 Hz, a pause of 0.3 s after 5 s, and a marker sent at sample 700. The
     * signal's clock is 1000 s behind and drifts; one offset is far off. Its stamps come in bursts of 10.
     */
    static byte[] xdf(int signalStreams) {
        ByteBuffer out = Fixtures.buffer().put(Fixtures.latin("XDF:"));
        for (int id = 1; id <= signalStreams; id++) {
            chunk(
                    out,
                    2,
                    id,
                    Fixtures.buffer()
                            .put(
                                    Fixtures.latin(
                                            "<info><name>amp" + id + "</name><type>EEG</type>"
                                                    + "<channel_count>2</channel_count><nominal_srate>100</nominal_srate><channel_format>int16</channel_format>"
                                                    + "<desc><channels><channel><label>C3</label><unit>millivolts</unit></channel>"
                                                    + "<channel><label>A&amp;B</label><type>EMG</type></channel></channels></desc></info>")));
            ByteBuffer samples = Fixtures.buffer().put((byte) 4).putInt(1000);
            for (int i = 0; i < 1000; i++) {
                double time = (i / 10 * 10 + 4.5) / 100 + (i >= 500 ? 0.3 : 0);
                samples.put((byte) 8)
                        .putDouble(time)
                        .putShort((short) Fixtures.value(0, i))
                        .putShort((short) id);
            }
            chunk(out, 3, id, samples);
            for (int time = 0; time <= 10; time++) {
                chunk(
                        out,
                        4,
                        id,
                        Fixtures.buffer().putDouble(time).putDouble(1000 + 0.005 * time + (time == 7 ? 2 : 0)));
            }
        }
        chunk(
                out,
                2,
                9,
                Fixtures.buffer()
                        .put(
                                Fixtures.latin(
                                        "<info><name>cues</name><type>Markers</type><channel_count>1"
                                                + "</channel_count><nominal_srate>0</nominal_srate><channel_format>string</channel_format></info>")));
        chunk(
                out,
                3,
                9,
                Fixtures.buffer()
                        .put(new byte[] {1, 1, 8})
                        .putDouble(1000 + 1.005 * 7.3)
                        .put(Fixtures.latin("\1\4left")));
        return Fixtures.bytes(out);
    }

    private static void chunk(ByteBuffer out, int tag, int stream, ByteBuffer content) {
        out.put((byte) 4)
                .putInt(content.position() + 6)
                .putShort((short) tag)
                .putInt(stream)
                .put(Fixtures.bytes(content));
    }

    /** A BrainVision header of two channels at 10 Hz, for run.eeg and run.vmrk. */
    static String vhdr(String more) {
        return """
                Brain Vision Data Exchange Header File Version 1.0
                [Common Infos]
                DataFile=run.eeg
                MarkerFile=run.vmrk
                NumberOfChannels=2
                SamplingInterval=100000
                """ + more + """

                [Channel Infos]
                Ch1=C\\13,,0.5,
                Ch2=C4,,2,mV
                """;
    }
}

package eeg.cli;

import eeg.math.Matrix;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** As much of MAT version 5 as the competitions' files use, in big-endian order. */
final class MatBytes {
    private static final int FIELD = 32;

    private MatBytes() {}

    static byte[] file(byte[]... arrays) {
        return join(Stream.concat(
                Stream.of(ascii(String.format("%-116s", "MATLAB 5.0 MAT-file") + "\0".repeat(8) + "\1\0MI")),
                Stream.of(arrays)));
    }

    static byte[] row(String name, DoubleStream values) {
        double[] all = values.toArray();
        ByteBuffer data = ByteBuffer.allocate(8 * all.length);
        data.asDoubleBuffer().put(all);
        return array(6, name, 1, all.length, element(9, data.array()));
    }

    static byte[] shorts(String name, Matrix matrix) {
        ByteBuffer data = ByteBuffer.allocate(2 * matrix.rows() * matrix.columns());
        Arrays.stream(matrix.transpose().flatten()).forEach(value -> data.putShort((short) Math.round(value)));
        return array(10, name, matrix.rows(), matrix.columns(), element(3, data.array()));
    }

    static byte[] texts(List<String> texts) {
        return array(
                1,
                "",
                1,
                texts.size(),
                join(texts.stream().map(text -> array(4, "", 1, text.length(), element(16, ascii(text))))));
    }

    static byte[] struct(String name, Map<String, byte[]> fields) {
        Map<String, byte[]> sorted = new TreeMap<>(fields);
        byte[] names = join(sorted.keySet().stream().map(field -> Arrays.copyOf(ascii(field), FIELD)));
        return array(
                2,
                name,
                1,
                1,
                join(Stream.concat(Stream.of(element(5, ints(FIELD)), element(1, names)), sorted.values().stream())));
    }

    private static byte[] array(int type, String name, int rows, int columns, byte[] content) {
        return element(
                14,
                join(Stream.of(
                        element(6, ints(type, 0)), element(5, ints(rows, columns)), element(1, ascii(name)), content)));
    }

    private static byte[] element(int type, byte[] data) {
        return join(Stream.of(ints(type, data.length), data, new byte[-data.length & 7]));
    }

    private static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] join(Stream<byte[]> parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        parts.forEach(all::writeBytes);
        return all.toByteArray();
    }
}

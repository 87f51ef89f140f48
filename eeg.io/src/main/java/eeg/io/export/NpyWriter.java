package eeg.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes NumPy's files, without pickles. */
public final class NpyWriter {
    private static final int ALIGNMENT = 64;
    private static final int BLOCK = 8192;

    /** An array that can write itself as a .npy file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private NpyWriter() {}

    /** Doubles of a shape, whose rows are produced a group at a time. */
    public static <T> Content numbers(List<Integer> shape, List<T> groups, Function<T, double[][]> rows) {
        return out -> {
            header(out, "<f8", shape);
            ByteBuffer block = ByteBuffer.allocate(BLOCK * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (T group : groups) {
                for (double[] row : rows.apply(group)) {
                    for (int from = 0; from < row.length; from += BLOCK) {
                        int count = Math.min(BLOCK, row.length - from);
                        block.asDoubleBuffer().put(row, from, count);
                        out.write(block.array(), 0, count * Double.BYTES);
                    }
                }
            }
        };
    }

    public static Content number(double value) {
        return numbers(List.of(), List.of(value), only -> new double[][] {{only}});
    }

    public static Content vector(List<Double> values) {
        return numbers(List.of(values.size()), values, value -> new double[][] {{value}});
    }

    public static Content texts(List<String> texts) {
        int width = Math.max(
                1,
                texts.stream()
                        .mapToInt(text -> text.codePointCount(0, text.length()))
                        .max()
                        .orElse(0));
        return out -> {
            header(out, "<U" + width, List.of(texts.size()));
            for (String text : texts) {
                out.write(Arrays.copyOf(text.getBytes(Charset.forName("UTF-32LE")), 4 * width));
            }
        };
    }

    /** A .npz file. */
    public static void archive(OutputStream out, Map<String, Content> arrays) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, Content> array : new TreeMap<>(arrays).entrySet()) {
                ZipEntry entry = new ZipEntry(array.getKey() + ".npy");
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                array.getValue().writeTo(zip);
            }
        }
    }

    private static void header(OutputStream out, String type, List<Integer> shape) throws IOException {
        String text = "{'descr': '" + type + "', 'fortran_order': False, 'shape': ("
                + shape.stream().map(size -> size + ", ").collect(Collectors.joining()) + "), }";
        String padded = text + " ".repeat(ALIGNMENT - (text.length() + 11) % ALIGNMENT) + "\n";
        out.write(("\u0093NUMPY\1\0" + (char) (padded.length() & 0xFF) + (char) (padded.length() >> 8) + padded)
                .getBytes(StandardCharsets.ISO_8859_1));
    }
}

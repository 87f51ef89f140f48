package eeg.io.matlab;

import eeg.io.array.Value;
import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.SampleType;
import eeg.io.common.Spool;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/**
 * MAT-files of level 5, which MATLAB calls -v6 and -v7. Arrays are indexed, not loaded: so an hour of signal needs no
 * heap, and a size that a damaged file claims is never allocated. The library mfl-core loads them.
 */
final class Mat5 {
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int UTF8 = 16;
    private static final int NAME_BYTES = 2048;
    private static final int DEEPEST = 64;
    private static final int CELL_CLASS = 1;
    private static final int STRUCT_CLASS = 2;
    private static final int CHAR_CLASS = 4;
    private static final int DOUBLE_CLASS = 6;
    private static final int FIRST_INTEGER_CLASS = 8;
    private static final int LAST_INTEGER_CLASS = 15;
    private static final int COMPLEX_FLAG = 0x800;

    /** A tagged element: where its data starts, and where the next one does. */
    private record Element(int type, long start, long bytes, long next) {}

    private record Named(String name, Value value) {}

    private final MappedBytes memory;
    private final ByteOrder order;

    private Mat5(MappedBytes memory, ByteOrder order) {
        this.memory = memory.in(order);
        this.order = order;
    }

    static Value.Struct read(MappedBytes file, ByteOrder order) {
        Mat5 parser = new Mat5(file, order);
        Map<String, Supplier<Value>> variables = new LinkedHashMap<>();
        long position = MatFile.HEADER;
        while (position < file.size()) {
            Element element = parser.element(position, file.size());
            if (element.type() == COMPRESSED) {
                variables.put(
                        parser.inflate(element, NAME_BYTES).firstName(),
                        MatFile.once(
                                () -> parser.inflate(element, Long.MAX_VALUE).first()));
            } else {
                Named named = parser.matrix(element, 0);
                variables.put(named.name(), named::value);
            }
            Limits.CHANNELS.check(variables.size());
            position = element.type() == COMPRESSED ? element.start() + element.bytes() : element.next();
        }
        variables.remove("");
        return new Value.Struct(
                List.copyOf(variables.keySet()),
                name -> variables.getOrDefault(name, Value::none).get());
    }

    /** Unpacks a variable, or no more than so many bytes of it. */
    private Mat5 inflate(Element element, long most) {
        try (InputStream in = new InflaterInputStream(
                        new BufferedInputStream(memory.stream(element.start(), element.bytes()), 1 << 16));
                Spool spool = new Spool()) {
            byte[] tag = in.readNBytes(8);
            long bytes = MappedBytes.of(tag).in(order).whole(SampleType.UINT32, 4);
            Limits.checkUnpacked(bytes, element.bytes());
            spool.put(new ByteArrayInputStream(tag), tag.length);
            // Asking for more than there is makes the stream reach, and so verify, its checksum.
            spool.put(in, Math.min(most, bytes + 8));
            return new Mat5(spool.finish(), order);
        } catch (IOException e) {
            throw Faults.damaged("a variable cannot be unpacked (" + e.getMessage() + ")");
        }
    }

    private Value first() {
        return matrix(element(0, memory.size()), 0).value();
    }

    /** The name of the array that the bytes start with, which follows its flags and its shape. An object has none. */
    private String firstName() {
        if (memory.size() <= 8) {
            return "";
        }
        Element flags = element(8, memory.size());
        return (memory.whole(SampleType.UINT32, flags.start()) & 0xFF) > LAST_INTEGER_CLASS
                ? ""
                : name(element(element(flags.next(), memory.size()).next(), memory.size()));
    }

    private String name(Element name) {
        byte[] letters = memory.bytes(name.start(), name.bytes());
        return Bytes.text(letters, 0, letters.length);
    }

    private Element element(long position, long end) {
        memory.require(position, 8, "a variable");
        long first = memory.whole(SampleType.UINT32, position);
        boolean small = first >> 16 != 0;
        long bytes = small ? first >> 16 : memory.whole(SampleType.UINT32, position + 4);
        long start = position + (small ? 4 : 8);
        memory.require(start, bytes, "a variable");
        if (start + bytes > end || (small && bytes > 4)) {
            throw Faults.damaged("a part of a variable is larger than the variable");
        }
        return new Element((int) first & 0xFFFF, start, bytes, small ? position + 8 : start + (bytes + 7) / 8 * 8);
    }

    private Named matrix(Element matrix, int depth) {
        if (matrix.type() != MATRIX || depth > DEEPEST) {
            throw Faults.damaged("a variable is no MATLAB array, or is nested too deeply");
        }
        if (matrix.bytes() == 0) {
            return new Named("", Value.none());
        }
        long end = matrix.start() + matrix.bytes();
        Element flags = element(matrix.start(), end);
        long bits = memory.whole(SampleType.UINT32, flags.start());
        int kind = (int) bits & 0xFF;
        if (kind > LAST_INTEGER_CLASS) {
            return new Named("", new Value.Other("MATLAB object"));
        }
        Element dimensions = element(flags.next(), end);
        List<Integer> shape = IntStream.range(0, (int) Math.min(32, dimensions.bytes() / 4))
                .mapToObj(axis -> (int) memory.whole(SampleType.INT32, dimensions.start() + 4L * axis))
                .toList();
        Element name = element(dimensions.next(), end);
        long count = Value.Numeric.count(shape);
        Value value;
        if (count == 0 || shape.isEmpty()) {
            value = Value.none();
        } else if (kind == CELL_CLASS) {
            value = new Value.Cells(children(name.next(), end, count, depth));
        } else if (kind == STRUCT_CLASS) {
            value = struct(name.next(), end, count, depth);
        } else if (kind == CHAR_CLASS) {
            value = text(element(name.next(), end), shape.get(0));
        } else if (kind >= DOUBLE_CLASS && (bits & COMPLEX_FLAG) == 0) {
            value = numbers(element(name.next(), end), shape, kind >= FIRST_INTEGER_CLASS);
        } else {
            value = new Value.Other("sparse, complex or an object");
        }
        return new Named(name(name), value);
    }

    /** The arrays that follow each other from a position. Each is found now, and parsed when it is asked for. */
    private List<Value> children(long position, long end, long count, int depth) {
        if (count > (end - position) / 8) {
            throw Faults.damaged("an array claims " + count + " cells or fields, and has no room for them");
        }
        long[] starts = new long[Limits.VALUES.check(count)];
        long next = position;
        for (int i = 0; i < starts.length; i++) {
            starts[i] = next;
            next = element(next, end).next();
        }
        return Value.lazily(
                starts.length, i -> matrix(element(starts[i], end), depth + 1).value());
    }

    private Value struct(long position, long end, long count, int depth) {
        Element width = element(position, end);
        Element list = element(width.next(), end);
        int length = (int) memory.whole(SampleType.INT32, width.start());
        byte[] letters = memory.bytes(list.start(), list.bytes());
        List<String> names = IntStream.range(0, length > 0 ? Limits.CHANNELS.check(letters.length / length) : 0)
                .mapToObj(i -> Bytes.text(letters, i * length, length))
                .toList();
        int size = Limits.EVENTS.check(count);
        List<Value> fields = children(list.next(), end, count * names.size(), depth);
        List<Value> structs = Value.lazily(
                size, i -> new Value.Struct(names, name -> fields.get(i * names.size() + names.indexOf(name))));
        return size == 1 ? structs.get(0) : new Value.Cells(structs);
    }

    private Value numbers(Element data, List<Integer> shape, boolean integer) {
        SampleType type = type(data.type());
        if (Value.Numeric.count(shape) * type.bytes() != data.bytes()) {
            throw Faults.damaged("an array of the shape " + shape + " has " + data.bytes() + " bytes");
        }
        return new Value.Numeric(shape, true, integer, type, () -> memory, data.start());
    }

    private Value text(Element data, int rows) {
        String ending = order == ByteOrder.BIG_ENDIAN ? "BE" : "LE";
        String charset = switch (data.type()) {
            case UTF8 -> "UTF-8";
            case 1, 2 -> "ISO-8859-1";
            case 5, 6, 18 -> "UTF-32" + ending;
            default -> "UTF-16" + ending;
        };
        return MatFile.rows(new String(memory.bytes(data.start(), data.bytes()), Charset.forName(charset)), rows);
    }

    private static SampleType type(int code) {
        return switch (code) {
            case 1 -> SampleType.INT8;
            case 2 -> SampleType.UINT8;
            case 3 -> SampleType.INT16;
            case 4 -> SampleType.UINT16;
            case 5 -> SampleType.INT32;
            case 6 -> SampleType.UINT32;
            case 7 -> SampleType.FLOAT32;
            case 9 -> SampleType.FLOAT64;
            case 12 -> SampleType.INT64;
            case 13 -> SampleType.UINT64;
            default -> throw Faults.damaged("an array has the unknown type " + code);
        };
    }
}

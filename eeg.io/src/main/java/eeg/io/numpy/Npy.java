package eeg.io.numpy;

import eeg.api.data.InputException;
import eeg.io.array.Value;
import eeg.io.array.Variables;
import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.FileNames;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.Numbers;
import eeg.io.common.SampleType;
import eeg.io.common.Spool;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** NumPy's files: one array, or a zip archive of them. Arrays of objects are read as data, and their code is never run. */
public final class Npy {
    static final String MAGIC = "\u0093NUMPY";
    private static final int LONGEST_HEADER = 1 << 16;
    private static final Pattern TYPE = Pattern.compile("'descr': *'([^']*)'");
    private static final Pattern CODE = Pattern.compile("([<>|=]?)([a-zA-Z])(\\d{0,6}).*");
    private static final Pattern ORDER = Pattern.compile("'fortran_order': *(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([-\\d, L]*)\\)");

    private Npy() {}

    /** The arrays of a file by name. That of a .npy file is named after it, unless it holds a dictionary. */
    public static Value.Struct read(Path file) throws IOException {
        MappedBytes memory = MappedBytes.of(file);
        if (isArchive(memory)) {
            return archive(file);
        }
        Value value = array(memory);
        if (value instanceof Value.Other) {
            throw new InputException("it holds " + value.describe()
                    + ". Save a plain array of numbers, as in numpy.save(name, numpy.asarray(x, dtype=float)).");
        }
        return value instanceof Value.Struct dictionary
                ? dictionary
                : Value.Struct.of(Map.of(FileNames.stem(file).replace('.', '_'), value));
    }

    /** The names in an archive or a dictionary, without unpacking anything. */
    static List<String> names(Path file) throws IOException {
        MappedBytes memory = MappedBytes.of(file);
        if (!isArchive(memory)) {
            return array(memory) instanceof Value.Struct dictionary ? dictionary.names() : List.of();
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.stream()
                    .map(entry -> entry.getName().replace(".npy", ""))
                    .toList();
        } catch (ZipException | IllegalArgumentException e) {
            throw cannotUnpack(e);
        }
    }

    private static boolean isArchive(MappedBytes memory) {
        return memory.size() >= 2 && Bytes.spell(memory.bytes(0, 2), 0, "PK");
    }

    private static InputException cannotUnpack(Exception cause) {
        return Faults.damaged("the archive cannot be unpacked (" + cause.getMessage() + ")");
    }

    private static Value.Struct archive(Path file) throws IOException {
        Map<String, Value> arrays = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries =
                    zip.stream().filter(e -> e.getName().endsWith(".npy")).toList();
            Limits.CHANNELS.check(entries.size());
            long total = 0;
            for (ZipEntry entry : entries) {
                Limits.checkUnpacked(entry.getSize(), Math.min(entry.getCompressedSize(), Files.size(file)));
                total += entry.getSize();
            }
            Limits.checkUnpacked(total, Files.size(file));
            for (ZipEntry entry : entries) {
                try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                        Spool spool = new Spool()) {
                    spool.put(in, entry.getSize());
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw Faults.damaged(Faults.quote(entry.getName()) + " does not match its checksum");
                    }
                    arrays.put(entry.getName().substring(0, entry.getName().length() - 4), array(spool.finish()));
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw cannotUnpack(e);
        }
        return Value.Struct.of(arrays);
    }

    private static Value array(MappedBytes memory) {
        memory.require(0, 12, "its header");
        if (!Bytes.spell(memory.bytes(0, 6), 0, MAGIC)) {
            throw Faults.notLike("a NumPy array");
        }
        SampleType size = memory.whole(SampleType.UINT8, 6) == 1 ? SampleType.UINT16 : SampleType.UINT32;
        long length = memory.whole(size, 8);
        memory.require(8 + size.bytes(), length, "its header");
        String header = new String(
                        memory.bytes(8 + size.bytes(), Math.min(length, LONGEST_HEADER)), StandardCharsets.ISO_8859_1)
                .replace('"', '\'');
        Matcher type = TYPE.matcher(header);
        Matcher order = ORDER.matcher(header);
        Matcher axes = SHAPE.matcher(header);
        if (!order.find() || !axes.find()) {
            throw Faults.damaged("the header " + Faults.quote(header) + " gives no shape and order");
        }
        if (!type.find()) {
            return new Value.Other("records with named fields");
        }
        List<Integer> shape = Arrays.stream(axes.group(1).replace("L", "").split(",", -1))
                .filter(text -> !text.isBlank())
                .map(text -> Limits.SAMPLES.check(Numbers.whole(text, "the size of an axis")))
                .toList();
        long start = 8 + size.bytes() + length;
        return type.group(1).contains("O")
                ? PickledValues.read(memory, start)
                : elements(
                        memory,
                        start,
                        memory.size() - start,
                        type.group(1),
                        shape,
                        order.group(1).equals("True"));
    }

    /**
     * An array of numbers or texts.
     *
     * @param room the bytes that it may take
     * @param code its type: the byte order, a letter for the kind, and the width, as in {@code <f8}
     */
    static Value elements(
            MappedBytes memory, long start, long room, String code, List<Integer> shape, boolean fortran) {
        Matcher type = CODE.matcher(code);
        if (!type.matches()) {
            return new Value.Other("values of the type " + Faults.quote(code));
        }
        boolean big = type.group(1).equals(">");
        String kind = type.group(2);
        int width = (type.group(3).isEmpty() ? 0 : Integer.parseInt(type.group(3))) * (kind.equals("U") ? 4 : 1);
        if ((double) Value.Numeric.count(shape) * width > room) {
            throw Faults.cut("inside an array of the shape " + shape);
        }
        if (kind.equals("U") || kind.equals("S")) {
            Charset charset = Charset.forName(kind.equals("S") ? "UTF-8" : big ? "UTF-32BE" : "UTF-32LE");
            return strings(memory, start, Value.Numeric.count(shape), width, charset);
        }
        Optional<SampleType> stored = type(kind + width);
        if (stored.isEmpty()) {
            return new Value.Other("values of the type " + kind + width
                    + (kind.equals("f") ? ", which must be saved as float32 or float64" : ""));
        }
        MappedBytes ordered = memory.in(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return new Value.Numeric(shape, fortran, !stored.get().isFloat(), stored.get(), () -> ordered, start);
    }

    private static Value strings(MappedBytes memory, long start, long count, int width, Charset charset) {
        memory.require(start, Limits.TEXT.check((long) Limits.EVENTS.check(count) * width), "an array of texts");
        return new Value.Strings(LongStream.range(0, count)
                .mapToObj(i -> new String(memory.bytes(start + i * width, width), charset)
                        .replace("\0", "")
                        .strip())
                .toList());
    }

    private static Optional<SampleType> type(String code) {
        return Optional.ofNullable(
                switch (code) {
                    case "i1" -> SampleType.INT8;
                    case "u1", "b1" -> SampleType.UINT8;
                    case "i2" -> SampleType.INT16;
                    case "u2" -> SampleType.UINT16;
                    case "i4" -> SampleType.INT32;
                    case "u4" -> SampleType.UINT32;
                    case "i8" -> SampleType.INT64;
                    case "u8" -> SampleType.UINT64;
                    case "f4" -> SampleType.FLOAT32;
                    case "f8" -> SampleType.FLOAT64;
                    default -> null;
                });
    }

    /** Refuses a file whose signal, labels or channel names would be passed over because their pickle is not read. */
    static void checkPickles(Value.Struct arrays) {
        for (String name : arrays.names()) {
            if (arrays.field(name) instanceof Value.Other other
                    && other.describe().startsWith(PickledValues.UNREAD)
                    && Variables.isNeeded(name)) {
                throw new InputException("'" + name + "' holds " + other.describe()
                        + ". Save it as plain numbers or text, as with " + name + ".astype(str).");
            }
        }
    }
}

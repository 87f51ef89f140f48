package eeg.io.matlab;

import eeg.api.data.InputException;
import eeg.io.array.Value;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.SampleType;
import eeg.io.common.Spool;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** MAT-files of version 7.3, which are HDF5 files with their axes in reverse. */
final class Mat73 {
    private static final int SLAB_VALUES = 1 << 20;
    private static final int SMALL_BYTES = 1 << 22;
    private static final int DEEPEST = 16;

    private final HdfFile hdf;
    private final MappedBytes file;

    private Mat73(HdfFile hdf, MappedBytes file) {
        this.hdf = hdf;
        this.file = file;
    }

    /** Uses the variables while the file is open. */
    static <T> T read(Path path, MappedBytes file, MatFile.Use<T> use) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            // From a buffer the library takes slices, whereas from a channel it allocates whatever size the file
            // claims.
            Optional<ByteBuffer> buffer = file.size() > Integer.MAX_VALUE
                    ? Optional.empty()
                    : Optional.of(
                            file.size() <= SMALL_BYTES
                                    ? ByteBuffer.wrap(file.bytes(0, file.size()))
                                    : channel.map(FileChannel.MapMode.READ_ONLY, 0, file.size()));
            HdfFile hdf = guard(() -> buffer.map(HdfFile::fromByteBuffer).orElseGet(() -> new HdfFile(channel)));
            return use.apply(guard(() -> new Mat73(hdf, file).struct(hdf, 0)));
        }
    }

    /** The library trusts a file, so a damaged one can make it fail in any way. */
    private static <T> T guard(Supplier<T> call) {
        try {
            return call.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            throw Faults.damaged("its HDF5 structure cannot be read (" + e.getMessage() + ")");
        }
    }

    private Value.Struct struct(Group group, int depth) {
        Map<String, Node> children = group.getChildren();
        List<String> names =
                children.keySet().stream().filter(name -> !name.startsWith("#")).toList();
        return new Value.Struct(names, name -> guard(() -> value(group.getChild(name), depth + 1)));
    }

    private Value value(Node node, int depth) {
        if (node.isLink() || depth > DEEPEST) {
            return new Value.Other("a link, which is not followed");
        }
        if (node instanceof Group group) {
            return isArrayOfStructs(group) ? structs(group, depth) : struct(group, depth);
        }
        Dataset data = (Dataset) node;
        String kind = kind(node);
        if (node.getAttribute("MATLAB_empty") != null || data.isEmpty()) {
            return Value.none();
        }
        Limits.checkUnpacked(data.getSizeInBytes(), file.size());
        if (isReferences(data)) {
            return new Value.Cells(cells(data, depth));
        }
        if (!(data.getDataType() instanceof FixedPoint || data.getDataType() instanceof FloatingPoint)
                || node.getAttribute("MATLAB_object_decode") != null) {
            return new Value.Other("complex or an object");
        }
        Value.Numeric numbers = numbers(data, kind.contains("int"));
        return kind.equals("char") ? MatFile.rows(numbers) : numbers;
    }

    private static String kind(Node node) {
        Attribute attribute = node.getAttribute("MATLAB_class");
        return attribute == null ? "" : String.valueOf(attribute.getData());
    }

    private static boolean isReferences(Node node) {
        return node instanceof Dataset data && data.getDataType() instanceof io.jhdf.object.datatype.Reference;
    }

    /** An array of structures has, for each field, references without a class of their own. */
    private static boolean isArrayOfStructs(Group group) {
        Collection<Node> fields = group.getChildren().values();
        return !fields.isEmpty()
                && fields.stream()
                        .allMatch(field -> isReferences(field) && kind(field).isEmpty());
    }

    private Value structs(Group group, int depth) {
        Map<String, List<Value>> columns = new LinkedHashMap<>();
        group.getChildren().forEach((name, field) -> columns.put(name, cells((Dataset) field, depth)));
        List<String> names = List.copyOf(columns.keySet());
        int size = columns.values().stream().mapToInt(List::size).min().orElse(0);
        return new Value.Cells(Value.lazily(
                size,
                i -> new Value.Struct(
                        names, name -> Objects.requireNonNull(columns.get(name)).get(i))));
    }

    private List<Value> cells(Dataset data, int depth) {
        Limits.EVENTS.check(data.getSize());
        long[] addresses = (long[]) data.getDataFlat();
        return Value.lazily(addresses.length, i -> guard(() -> value(hdf.getNodeByAddress(addresses[i]), depth + 1)));
    }

    private Value.Numeric numbers(Dataset data, boolean integer) {
        List<Integer> shape =
                new ArrayList<>(Arrays.stream(data.getDimensions()).boxed().toList());
        Collections.reverse(shape);
        SampleType type = type(data);
        ByteOrder order = ((OrderedDataType) data.getDataType()).getByteOrder();
        if (data instanceof ContiguousDataset contiguous) {
            long start = contiguous.getDataAddress() + hdf.getUserBlockSize();
            file.require(start, Value.Numeric.count(shape) * type.bytes(), "an array");
            return new Value.Numeric(shape, true, integer, type, () -> file.in(order), start);
        }
        return new Value.Numeric(
                shape, true, integer, SampleType.FLOAT64, MatFile.once(() -> guard(() -> unpack(data))), 0);
    }

    private static SampleType type(Dataset data) {
        int bits = 8 * data.getDataType().getSize();
        return SampleType.valueOf(
                (data.getDataType() instanceof FixedPoint fixed ? (fixed.isSigned() ? "INT" : "UINT") : "FLOAT")
                        + bits);
    }

    /** Unpacks slabs of whole chunks along the slowest axis. */
    private static MappedBytes unpack(Dataset data) {
        try (Spool spool = new Spool()) {
            if (data instanceof ChunkedDataset chunked && data.getSize() > SLAB_VALUES) {
                int[] size = data.getDimensions().clone();
                int rows = size[0];
                long perRow = data.getSize() / rows;
                int chunk = chunked.getChunkDimensions()[0];
                int step = (int) Math.max(1, SLAB_VALUES / perRow / chunk) * chunk;
                Limits.checkMemory(2L * step * perRow * data.getDataType().getSize());
                long[] offset = new long[size.length];
                for (int row = 0; row < rows; row += step) {
                    offset[0] = row;
                    size[0] = Math.min(step, rows - row);
                    flatten(data.getData(offset, size), spool);
                }
            } else {
                flatten(data.getDataFlat(), spool);
            }
            return spool.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void flatten(Object array, Spool spool) throws IOException {
        if (array instanceof Object[] parts) {
            for (Object part : parts) {
                flatten(part, spool);
            }
        } else if (array instanceof Number number) {
            spool.put(number.doubleValue());
        } else if (array instanceof float[] floats) {
            for (float value : floats) {
                spool.put(value);
            }
        } else if (array instanceof double[] doubles) {
            for (double value : doubles) {
                spool.put(value);
            }
        } else {
            for (int i = 0; i < Array.getLength(array); i++) {
                spool.put(Array.getDouble(array, i));
            }
        }
    }
}

package eeg.io.matlab;

import eeg.io.array.Value;
import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.SampleType;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * MAT-files of version 4: one matrix after another, with no header for the file. Each starts with five integers: its
 * type, its rows, its columns, whether it is complex, and the length of its name. The type's four decimal digits are
 * the byte order, a zero, the kind of number, and whether the matrix is plain, text or sparse.
 */
final class Mat4 {
    private static final int HEAD = 20;
    private static final int TEXT = 1;
    private static final int SPARSE = 2;
    private static final List<SampleType> TYPES = List.of(
            SampleType.FLOAT64,
            SampleType.FLOAT32,
            SampleType.INT32,
            SampleType.INT16,
            SampleType.UINT16,
            SampleType.UINT8);

    private Mat4() {}

    /** The byte order of a file, if it starts like one of this version. */
    static Optional<ByteOrder> order(MappedBytes file) {
        return List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN).stream()
                .filter(order -> file.size() > HEAD && startsMatrix(file.in(order), 0, order))
                .findFirst();
    }

    private static boolean startsMatrix(MappedBytes file, long position, ByteOrder order) {
        int type = integer(file, position, 0) - (order == ByteOrder.BIG_ENDIAN ? 1000 : 0);
        return type >= 0
                && type / 10 < TYPES.size()
                && type % 10 <= SPARSE
                && (integer(file, position, 3) & ~1) == 0
                && integer(file, position, 4) > 0;
    }

    private static int integer(MappedBytes file, long position, int index) {
        return (int) file.whole(SampleType.INT32, position + 4L * index);
    }

    static Value.Struct read(MappedBytes bytes, ByteOrder order) {
        MappedBytes file = bytes.in(order);
        Map<String, Value> variables = new LinkedHashMap<>();
        long position = 0;
        for (int count = 1; position < file.size(); count++) {
            Limits.CHANNELS.check(count);
            file.require(position, HEAD, "a variable");
            if (!startsMatrix(file, position, order)) {
                throw Faults.damaged("no variable starts at byte " + position);
            }
            int type = integer(file, position, 0) % 100;
            List<Integer> shape = List.of(integer(file, position, 1), integer(file, position, 2));
            boolean complex = integer(file, position, 3) == 1;
            byte[] name = file.bytes(position + HEAD, integer(file, position, 4));
            long start = position + HEAD + name.length;
            SampleType stored = TYPES.get(type / 10);
            long size = Value.Numeric.count(shape) * stored.bytes() * (complex ? 2 : 1);
            file.require(start, size, "a variable");
            // Version 4 has no integer variables. It merely stores whole numbers in less room.
            Value.Numeric numbers = new Value.Numeric(shape, true, false, stored, () -> file, start);
            Value value = numbers;
            if (size == 0) {
                value = Value.none();
            } else if (complex || type % 10 == SPARSE) {
                value = new Value.Other("sparse or complex");
            } else if (type % 10 == TEXT) {
                value = MatFile.rows(numbers);
            }
            variables.put(Bytes.text(name, 0, name.length), value);
            position = start + size;
        }
        return Value.Struct.of(variables);
    }
}

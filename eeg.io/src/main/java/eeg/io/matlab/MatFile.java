package eeg.io.matlab;

import eeg.api.data.InputException;
import eeg.io.array.Value;
import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Opens a MAT-file of version 4, 5 or 7.3. */
public final class MatFile {
    static final int HEADER = 128;

    /** Work on the variables of a file, which can be read only while it lasts. */
    public interface Use<T> {
        T apply(Value.Struct variables) throws IOException;
    }

    private MatFile() {}

    public static <T> T read(Path file, Use<T> use) throws IOException {
        MappedBytes memory = MappedBytes.of(file);
        byte[] head = memory.bytes(0, Math.min(memory.size(), HEADER + 400));
        if (Bytes.spell(head, 0, "MATLAB 7.3") || Bytes.spell(head, 1, "HDF") || Bytes.spell(head, 513, "HDF")) {
            return Mat73.read(file, memory, use);
        }
        Optional<ByteOrder> old = Mat4.order(memory);
        if (old.isPresent()) {
            return use.apply(Mat4.read(memory, old.get()));
        }
        if (Bytes.spell(head, 0, "# Created by Octave") || Bytes.spell(head, 0, "Octave-1-")) {
            throw new InputException("this is Octave's own format. Save it there as a MAT-file, with save -v7.");
        }
        if (!Bytes.spell(head, 126, "IM") && !Bytes.spell(head, 126, "MI")) {
            throw Bytes.spell(head, 0, "MATLAB") && head.length < HEADER
                    ? Faults.cut("inside its header")
                    : Faults.notLike("a MAT-file of version 4 to 7.3");
        }
        return use.apply(Mat5.read(memory, head[126] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN));
    }

    /** A matrix of letters, which is stored column by column and padded with blanks. */
    static Value rows(String letters, int count) {
        int rows = Math.max(1, Math.min(count, letters.length()));
        List<String> texts = new ArrayList<>();
        for (int row = 0; row < Limits.EVENTS.check(rows); row++) {
            StringBuilder text = new StringBuilder();
            for (int i = row; i < letters.length(); i += rows) {
                text.append(letters.charAt(i));
            }
            texts.add(text.toString().replace("\0", "").strip());
        }
        return new Value.Strings(texts);
    }

    /** Work that is done when its result is first asked for, and not again. */
    static <T> Supplier<T> once(Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        return () -> {
            if (result.isEmpty()) {
                result.add(work.get());
            }
            return result.get(0);
        };
    }

    /** A matrix of letters that are stored as their codes. */
    static Value rows(Value.Numeric codes) {
        StringBuilder text = new StringBuilder();
        Arrays.stream(codes.toArray()).forEach(code -> text.append((char) code));
        return rows(text.toString(), codes.size(0));
    }
}

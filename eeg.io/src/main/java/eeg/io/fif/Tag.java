package eeg.io.fif;

import eeg.api.data.InputException;
import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.SampleType;
import java.util.Arrays;
import java.util.List;

/**
 * One item of a FIF file. Its data stays in the file until it is asked for.
 *
 * @param kind what it means
 * @param type how its data is stored
 * @param start the byte at which its data starts
 */
record Tag(int kind, int type, MappedBytes file, long start, int bytes) {
    /** The upper bits of a type say whether the numbers form a matrix. */
    private static final int NUMBER_BITS = 0xFFFF;

    SampleType sampleType() {
        return switch (type & NUMBER_BITS) {
            case 2, 16 -> SampleType.INT16;
            case 3 -> SampleType.INT32;
            case 4 -> SampleType.FLOAT32;
            case 5 -> SampleType.FLOAT64;
            case 20, 21 ->
                throw new InputException("its samples are complex numbers. Save the signal ahead of the Hilbert "
                        + "transform, or its real part.");
            default -> throw Faults.damaged("the tag " + kind + " holds no numbers, but data of the type " + type);
        };
    }

    /** The number at a byte offset within a structure. */
    double number(SampleType stored, long offset) {
        if (offset < 0 || offset + stored.bytes() > bytes) {
            throw Faults.damaged("the tag " + kind + " is too short, with " + bytes + " bytes");
        }
        return file.number(stored, start + offset);
    }

    double number() {
        return number(sampleType(), 0);
    }

    int integer() {
        return (int) number();
    }

    /** The numbers of a list with so many for each event. */
    double[] numbers(int perEvent) {
        SampleType stored = sampleType();
        double[] numbers = new double[perEvent * Limits.EVENTS.check(bytes / stored.bytes() / perEvent)];
        Arrays.setAll(numbers, i -> number(stored, (long) i * stored.bytes()));
        return numbers;
    }

    String text() {
        return Bytes.text(file.bytes(start, bytes), 0, bytes);
    }

    /** The texts of a list, which has colons between them. MNE spells out a colon within one. */
    List<String> texts() {
        String text = text();
        Limits.EVENTS.check(text.chars().filter(c -> c == ':').count());
        return Arrays.stream(text.split(":", -1))
                .map(item -> item.replace("{COLON}", ":"))
                .toList();
    }
}

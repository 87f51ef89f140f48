package eeg.io.table;

import eeg.io.common.Limits;
import java.util.Arrays;

/** The numbers of one column, as its rows are read. */
final class NumberColumn {
    private double[] values = new double[1024];
    private int count;

    void add(double value) {
        if (count == values.length) {
            Limits.checkMemory(6L * Double.BYTES * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        values[count++] = value;
    }

    double get(int row) {
        return values[row];
    }

    int size() {
        return count;
    }

    double[] toArray() {
        return Arrays.copyOf(values, count);
    }
}

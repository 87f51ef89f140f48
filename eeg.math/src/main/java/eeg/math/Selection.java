package eeg.math;

import java.util.Arrays;

/** Order statistics by Hoare's selection, which reorders the array it is given. */
final class Selection {
    /** So few values are sorted. */
    private static final int FEW = 8;

    private Selection() {}

    static double median(double[] x) {
        int middle = x.length / 2;
        select(x, middle);
        if (x.length % 2 == 1) {
            return x[middle];
        }
        double below = x[0];
        for (int i = 1; i < middle; i++) {
            below = Math.max(below, x[i]);
        }
        return (below + x[middle]) / 2;
    }

    /** Puts the k-th smallest value at k, with none larger before it and none smaller after it. */
    private static void select(double[] x, int k) {
        int from = 0;
        int to = x.length;
        // What will not split, as equal values do not, is left to the sort.
        for (int rounds = 2 * (32 - Integer.numberOfLeadingZeros(to)); rounds > 0 && to - from > FEW; rounds--) {
            int quarter = (to - from) / 4;
            double pivot = middleOf(x[from + quarter], x[from + 2 * quarter], x[from + 3 * quarter]);
            int split = Double.isFinite(pivot) ? moveSmallerFirst(x, from, to, pivot) : from;
            if (split == from) {
                break;
            }
            from = k < split ? from : split;
            to = k < split ? split : to;
        }
        Arrays.sort(x, from, to);
    }

    private static double middleOf(double a, double b, double c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    /** Returns where the values under the pivot end. A sign bit takes the place of a branch, which no processor could predict. */
    private static int moveSmallerFirst(double[] x, int from, int to, double pivot) {
        int split = from;
        for (int i = from; i < to; i++) {
            double value = x[i];
            x[i] = x[split];
            x[split] = value;
            split += (int) (Double.doubleToRawLongBits(value - pivot) >>> 63);
        }
        return split;
    }
}

package eeg.math;

/** Order statistics by Hoare's selection, which reorders the array it is given. */
final class Selection {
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
        int low = 0;
        int high = x.length - 1;
        while (low < high) {
            double pivot = x[k];
            int i = low;
            int j = high;
            while (i <= j) {
                while (x[i] < pivot) {
                    i++;
                }
                while (pivot < x[j]) {
                    j--;
                }
                if (i <= j) {
                    double held = x[i];
                    x[i++] = x[j];
                    x[j--] = held;
                }
            }
            low = j < k ? i : low;
            high = k < i ? j : high;
        }
    }
}

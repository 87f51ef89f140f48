package eeg.math;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable recursive filter of second-order sections, from {@link Butterworth}. It filters rows in place, and needs
 * no memory that grows with their length.
 */
public final class IirFilter {
    private final List<Section> sections;
    private final int poles;

    IirFilter(List<Section> sections, int poles) {
        this.sections = List.copyOf(sections);
        this.poles = poles;
    }

    /**
     * Filters each row forward and backward, in place, as SciPy's {@code sosfiltfilt}: both ends are extended by point
     * reflection over 3·(poles + 1) samples, and each pass starts in the steady state. A row too short for that is
     * extended by its length less one. Rows may differ in length.
     */
    public void zeroPhase(double[][] rows) {
        for (double[] row : rows) {
            if (row.length > 0) {
                zeroPhase(row);
            }
        }
    }

    private void zeroPhase(double[] row) {
        int last = row.length - 1;
        int padding = Math.min(3 * (poles + 1), last);
        double[] before = new double[padding];
        double[] after = new double[padding];
        for (int i = 0; i < padding; i++) {
            before[i] = 2 * row[0] - row[padding - i];
            after[i] = 2 * row[last] - row[last - 1 - i];
        }
        Cascade forward = new Cascade(sections, padding > 0 ? before[0] : row[0]);
        forward.run(before, true);
        forward.run(row, true);
        forward.run(after, true);
        Cascade backward = new Cascade(sections, padding > 0 ? after[padding - 1] : row[last]);
        backward.run(after, false);
        backward.run(row, false);
    }

    /** A fresh forward-only run of this filter over this many signals. */
    public Causal causal(int signals) {
        return new Causal(sections, signals);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IirFilter that && sections.equals(that.sections);
    }

    @Override
    public int hashCode() {
        return sections.hashCode();
    }

    @Override
    public String toString() {
        return "IirFilter" + sections;
    }

    /**
     * Filters signals that arrive in blocks, with a result that does not depend on where the blocks are cut. Each signal
     * starts in the steady state of its first sample, so an offset does not ring. Not thread-safe.
     */
    public static final class Causal {
        private final List<Section> sections;
        private final @Nullable Cascade[] cascades;

        private Causal(List<Section> sections, int signals) {
            this.sections = sections;
            this.cascades = new Cascade[signals];
        }

        /** Filters the next samples in place: a row for each signal. */
        public void filter(double[][] block) {
            Shapes.same("signals", block.length, cascades.length);
            for (int i = 0; i < block.length; i++) {
                if (block[i].length > 0) {
                    Cascade cascade = cascades[i];
                    if (cascade == null) {
                        cascade = new Cascade(sections, block[i][0]);
                        cascades[i] = cascade;
                    }
                    cascade.run(block[i], true);
                }
            }
        }
    }
}

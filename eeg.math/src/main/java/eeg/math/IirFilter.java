package eeg.math;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable recursive filter of second-order sections, from {@link Butterworth}. It filters rows in place, and needs
 * no memory that grows with their length.
 */
public final class IirFilter {
    private static final int ROWS_AT_ONCE = 8;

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
        // A few rows at a time are still in the cache for the way back.
        for (int from = 0; from < rows.length; from += ROWS_AT_ONCE) {
            thereAndBack(Arrays.copyOfRange(rows, from, Math.min(rows.length, from + ROWS_AT_ONCE)));
        }
    }

    private void thereAndBack(double[][] rows) {
        Cascade[] cascades = new Cascade[rows.length];
        double[][] after = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            after[i] = reflection(rows[i], rows[i].length - 1, -1);
            cascades[i] = ledIn(reflection(rows[i], 0, 1), rows[i]);
        }
        Loops.ACTIVE.thereAndBack(cascades, rows, i -> {
            cascades[i].run(after[i], true);
            return ledIn(after[i], rows[i]);
        });
    }

    /** The extension beyond one end of a row, from that end outward. The row goes on in the direction {@code inward}. */
    private double[] reflection(double[] row, int end, int inward) {
        double[] extension = new double[Math.max(0, Math.min(3 * (poles + 1), row.length - 1))];
        for (int i = 0; i < extension.length; i++) {
            extension[i] = 2 * row[end] - row[end + inward * (i + 1)];
        }
        return extension;
    }

    /** A cascade that has come through an extension from its far end. A row that has none is one sample, or empty. */
    private Cascade ledIn(double[] extension, double[] row) {
        Cascade cascade =
                new Cascade(sections, extension.length > 0 ? extension[extension.length - 1] : Vectors.mean(row));
        cascade.run(extension, false);
        return cascade;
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

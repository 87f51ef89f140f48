package eeg.math;

import java.util.Arrays;
import java.util.List;

/**
 * An immutable symmetric matrix in one array of little more than half its entries. A cross-validation goes through the
 * covariances of all trials in every fold, and in this form they stay in the processor's cache.
 */
public final class Symmetric {
    /** The columns are stored in panels of this width, each row by row from the top of its square on the diagonal. */
    static final int PANEL = Loops.PADDING;

    private final int size;

    /** Entries below a panel's square are doubled, since they also stand for their mirror images. */
    private final double[] panels;

    private Symmetric(int size, double[] panels) {
        this.size = size;
        this.panels = panels;
    }

    /**
     * A matrix that the caller knows to be symmetric.
     *
     * @throws IllegalArgumentException if it is not square
     */
    public static Symmetric of(Matrix a) {
        Shapes.square(a);
        int n = a.rows();
        double[] panels = new double[start(n, Loops.padded(n))];
        for (int first = 0; first < n; first += PANEL) {
            for (int i = first, at = start(n, first); i < n; i++, at += PANEL) {
                double[] row = a.data()[i];
                double times = i < first + PANEL ? 1 : 2;
                for (int j = 0; j < Math.min(PANEL, n - first); j++) {
                    panels[at + j] = times * row[first + j];
                }
            }
        }
        return new Symmetric(n, panels);
    }

    /**
     * The entrywise mean.
     *
     * @throws IllegalArgumentException if there is no matrix, or their sizes differ
     */
    public static Symmetric mean(List<Symmetric> parts) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("Expected at least one matrix");
        }
        int size = parts.get(0).size;
        double[][] terms = new double[parts.size()][];
        for (int k = 0; k < terms.length; k++) {
            Shapes.same("rows in every part", parts.get(k).size, size);
            terms[k] = parts.get(k).panels;
        }
        return new Symmetric(size, Matrix.adopt(terms).columnMeans());
    }

    /** Where the panel from this column on starts, in a matrix of size n. */
    static int start(int n, int first) {
        return first * n - first * (first - PANEL) / 2;
    }

    /**
     * wᵀAw for each row w: the diagonal of {@link Matrix#congruence}, equal up to rounding and at a part of its cost.
     *
     * @throws IllegalArgumentException if the rows are not as long as this matrix is wide
     */
    public double[] quadraticForms(Matrix w) {
        Shapes.same("columns of the filters", w.columns(), size);
        double[][] rows = w.data();
        if (size % PANEL != 0) {
            rows = rows.clone();
            for (int i = 0; i < rows.length; i++) {
                rows[i] = Arrays.copyOf(rows[i], Loops.padded(size));
            }
        }
        return Loops.ACTIVE.quadraticForms(panels, size, rows);
    }

    /** A copy of the main diagonal. */
    public double[] diagonal() {
        double[] diagonal = new double[size];
        for (int i = 0; i < size; i++) {
            diagonal[i] = panels[start(size, i - i % PANEL) + i % PANEL * (PANEL + 1)];
        }
        return diagonal;
    }

    /** All entries. */
    public Matrix toMatrix() {
        double[][] rows = Rows.zeros(size, size);
        for (int first = 0; first < size; first += PANEL) {
            for (int i = first, at = start(size, first); i < size; i++, at += PANEL) {
                unpackRow(at, i, first, rows);
            }
        }
        return new Matrix(rows, size);
    }

    private void unpackRow(int at, int i, int first, double[][] rows) {
        double[] row = rows[i];
        if (i < first + PANEL) {
            System.arraycopy(panels, at, row, first, Math.min(PANEL, size - first));
            return;
        }
        for (int j = 0; j < PANEL; j++) {
            row[first + j] = rows[first + j][i] = 0.5 * panels[at + j];
        }
    }
}

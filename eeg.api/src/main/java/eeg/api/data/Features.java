package eeg.api.data;

import eeg.math.Matrix;

/** A labelled vector for each training trial: what a classifier learns from. */
public final class Features {
    /** What the numbers of a vector mean. */
    public enum Kind {
        /** Coordinates. */
        VALUES,
        /** Squared distances from the trial to each training trial, in the order of training. */
        DISTANCES,
        /** A covariance matrix, row after row. */
        COVARIANCE
    }

    private final Matrix matrix;
    private final Labels labels;
    private final Kind kind;

    private Features(Matrix matrix, Labels labels, Kind kind) {
        if (matrix.rows() != labels.size()) {
            throw new IllegalArgumentException(matrix.rows() + " vectors cannot have " + labels.size() + " labels");
        }
        this.matrix = matrix;
        this.labels = labels;
        this.kind = kind;
    }

    /** Features of a kind, a row for each trial. */
    public static Features of(Matrix matrix, Labels labels, Kind kind) {
        return new Features(matrix, labels, kind);
    }

    /** Plain coordinates, a row for each trial. */
    public static Features of(Matrix matrix, Labels labels) {
        return new Features(matrix, labels, Kind.VALUES);
    }

    /** A row for each trial. */
    public Matrix matrix() {
        return matrix;
    }

    /** The classes of the rows. */
    public Labels labels() {
        return labels;
    }

    /** What the numbers mean. */
    public Kind kind() {
        return kind;
    }

    /** The number of trials. */
    public int size() {
        return matrix.rows();
    }

    /** The length of a vector. */
    public int dimension() {
        return matrix.columns();
    }

    /** The rows of one class. */
    public Matrix ofClass(int classIndex) {
        return matrix.selectRows(labels.trialsOf(classIndex));
    }
}

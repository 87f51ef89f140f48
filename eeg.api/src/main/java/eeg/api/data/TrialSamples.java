package eeg.api.data;

import eeg.math.Matrix;
import eeg.math.Symmetric;
import java.lang.ref.WeakReference;
import java.util.function.Supplier;

/** The samples that a trial shares with its projections, held or read on demand. Their covariance is always kept. */
record TrialSamples(int channels, int samples, Supplier<Matrix> source, Memo memo) {
    static TrialSamples held(Matrix data) {
        return checked(() -> data);
    }

    static TrialSamples readFrom(Signal signal) {
        return checked(new Reader(signal));
    }

    private static TrialSamples checked(Supplier<Matrix> source) {
        Matrix data = source.get();
        if (!data.isFinite()) {
            throw new IllegalArgumentException("a trial holds NaN or infinity");
        }
        return new TrialSamples(data.rows(), data.columns(), source, new Memo());
    }

    /** These samples from another source, once their covariance is known. */
    TrialSamples takenFrom(Supplier<Matrix> other) {
        packedCovariance();
        return new TrialSamples(channels, samples, other, memo);
    }

    Matrix data() {
        return source.get();
    }

    Matrix covariance() {
        return memo.get(Matrix.class, () -> packedCovariance().toMatrix());
    }

    /** The form that class means and variances need. CSP never asks for the other. */
    Symmetric packedCovariance() {
        return memo.get(Symmetric.class, () -> Symmetric.of(data().covariance()));
    }

    /**
     * Reads again only after a garbage collection has taken the last copy. A soft reference would keep more, but would
     * also hold the heap full, and so make every collection a slow one.
     */
    private static final class Reader implements Supplier<Matrix> {
        private final Signal signal;
        private volatile WeakReference<Matrix> last;

        Reader(Signal signal) {
            this.signal = signal;
            this.last = new WeakReference<>(signal.toMatrix());
        }

        @Override
        public Matrix get() {
            Matrix data = last.get();
            if (data == null) {
                data = signal.toMatrix();
                last = new WeakReference<>(data);
            }
            return data;
        }
    }
}

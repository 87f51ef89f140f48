package eeg.evoked.learn;

import eeg.math.Matrix;
import eeg.math.Solve;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The covariance of stationary noise over instants and channels. The block of instants s and t depends on their lag
 * alone, so T blocks stand for T², and the whole matrix is never formed.
 *
 * @param lags for each lag d from 0 up, the channels' covariance {@code E[x(t) x(t+d)ᵀ]}
 */
public record BlockToeplitz(List<Matrix> lags) {
    /** Keeps the matrix invertible where channels repeat each other. */
    private static final double LEAST_SHRINKAGE = 1e-6;

    /**
     * Shrinks the sample covariance toward the identity, then sums its blocks along each lag and divides by the number of
     * instants. That tapers the long lags, and keeps the matrix positive definite.
     *
     * @param instants for each instant the noise, of unit variance: a row for each channel, a column for each trial
     */
    public static BlockToeplitz estimate(List<Matrix> instants) {
        int length = instants.size();
        int channels = instants.get(0).rows();
        int trials = instants.get(0).columns();
        List<Matrix> lags = new ArrayList<>();
        double squares = 0;
        for (int lag = 0; lag < length; lag++) {
            Matrix sum = Matrix.zeros(channels, channels);
            for (int t = 0; t + lag < length; t++) {
                Matrix block = instants.get(t).timesTranspose(instants.get(t + lag));
                double norm = block.norm() / trials;
                squares += (lag == 0 ? 1 : 2) * norm * norm;
                sum = sum.plus(block);
            }
            lags.add(sum.times(1.0 / trials / length));
        }
        double share = oas(squares, lags.get(0).trace() * length, channels * length, trials);
        lags.replaceAll(block -> block.times(1 - share));
        lags.set(0, lags.get(0).plusIdentity(share));
        return new BlockToeplitz(List.copyOf(lags));
    }

    /** {@link eeg.math.Shrinkage#oas} of a matrix that is known only by its size, trace and sum of squares. */
    private static double oas(double squares, double trace, int size, int trials) {
        double dispersion = (trials + 1.0) * (squares - trace * trace / size);
        return dispersion > 0 ? Math.max(LEAST_SHRINKAGE, Math.min(1, (squares + trace * trace) / dispersion)) : 1;
    }

    /**
     * The X with AX = Y, by Levinson's recursion in T² products of blocks. For the leading n blocks of A it keeps the
     * solution, and the first and last block column of the inverse; each step extends the three by one block.
     *
     * @param y a row for each instant and channel, instant after instant
     */
    public Matrix solve(Matrix y) {
        int channels = lags.get(0).rows();
        Matrix identity = Matrix.identity(channels);
        Matrix zero = Matrix.zeros(channels, channels);
        Matrix first = Solve.lu(lags.get(0), identity);
        Matrix last = first;
        Matrix x = first.times(y.rowRange(0, channels));
        for (int n = 1; n < lags.size(); n++) {
            Matrix newRow = rowBeforeDiagonal(n);
            Matrix firstError = newRow.times(first);
            Matrix lastError = Matrix.join(lags.subList(1, n + 1)).times(last);
            Matrix up = Matrix.stack(List.of(first, zero));
            Matrix down = Matrix.stack(List.of(zero, last));
            first = up.minus(down.times(firstError))
                    .times(Solve.lu(identity.minus(lastError.times(firstError)), identity));
            last = down.minus(up.times(lastError))
                    .times(Solve.lu(identity.minus(firstError.times(lastError)), identity));
            Matrix missing = y.rowRange(n * channels, (n + 1) * channels).minus(newRow.times(x));
            x = Matrix.stack(List.of(x, Matrix.zeros(channels, y.columns()))).plus(last.times(missing));
        }
        return x;
    }

    private Matrix rowBeforeDiagonal(int n) {
        return Matrix.join(
                IntStream.range(0, n).mapToObj(j -> lags.get(n - j).transpose()).toList());
    }
}

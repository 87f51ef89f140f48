package eeg.preprocess.clean;

import eeg.api.data.Trial;
import eeg.math.Matrix;
import eeg.math.Solve;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The covariance of the clean signal, from trials of which none need be clean throughout.
 *
 * <p>Each round keeps the short stretches that lie nearest to the estimate by Mahalanobis distance, as the minimum
 * covariance determinant does (Rousseeuw and Van Driessen 1999). A trial's {@link Suspects} count as missing values, and
 * are filled in by a step of expectation-maximization.
 */
final class CleanCovariance {
    /**
     * The estimate.
     *
     * @param kept for each trial, the stretches that it rests on
     */
    record Estimate(Matrix covariance, List<List<Stretch>> kept) {}

    /** The first rounds keep under half of each trial, so that artefacts cannot hide by inflating the estimate. */
    private static final int STRICT_ROUNDS = 3;

    private static final int MOST_ROUNDS = 25;

    /** Later rounds keep all stretches within this many times the lower quartile of the distances. */
    private static final double NEAR = 2;

    /** The estimate has settled when no channel's unexplained power changes by more than this share. */
    private static final double TOLERANCE = 0.05;

    /** Keeps the inverse finite where channels are flat or sum to zero, as a share of the mean power. */
    private static final double RIDGE = 1e-8;

    private final List<Stretch> stretches;
    private final List<BitSet> missing;
    private final int channels;

    /** For each trial, a row for each stretch: the entries of its covariance, with zeros for the missing channels. */
    private final List<Matrix> moments = new ArrayList<>();

    private CleanCovariance(List<Trial> trials, List<BitSet> missing) {
        this.stretches = Stretch.tiles(trials.get(0));
        this.missing = missing;
        this.channels = trials.get(0).channels();
        for (Trial trial : trials) {
            double[] present = new double[channels];
            Arrays.setAll(present, c -> missing.get(moments.size()).get(c) ? 0 : 1);
            Matrix signals = trial.data().centreRows().scaleRows(present);
            moments.add(Matrix.adopt(
                    stretches.stream().map(s -> s.moments(signals).flatten()).toArray(double[][]::new)));
        }
    }

    static Estimate of(List<Trial> trials, List<BitSet> missing) {
        return new CleanCovariance(trials, missing).estimate();
    }

    private Estimate estimate() {
        Matrix covariance = Matrix.diagonal(middlingPowers());
        if (covariance.trace() == 0) {
            return new Estimate(
                    covariance, moments.stream().map(trial -> stretches).toList());
        }
        Matrix precision = inverse(covariance);
        for (int round = 1; ; round++) {
            Matrix known = precision;
            List<Conditional> fills =
                    missing.stream().map(bad -> new Conditional(known, bad)).toList();
            List<double[]> distances = IntStream.range(0, moments.size())
                    .mapToObj(i -> fills.get(i).distances(moments.get(i)))
                    .toList();
            List<double[]> weights = round <= STRICT_ROUNDS ? keepStrictly(distances) : keepNear(distances);
            Matrix next = mean(weights, fills);
            covariance = next.trace() > 0 ? next : covariance;
            precision = inverse(covariance);
            if (round == MOST_ROUNDS || (round > STRICT_ROUNDS && isSettled(known, precision))) {
                return new Estimate(covariance, weights.stream().map(this::kept).toList());
            }
        }
    }

    private double[] middlingPowers() {
        double[] powers = new double[channels];
        Arrays.setAll(
                powers,
                c -> Suspects.quantile(
                        moments.stream()
                                .flatMapToDouble(trial -> Arrays.stream(trial.column(c * channels + c)))
                                .filter(power -> power > 0)
                                .toArray(),
                        0.5));
        return powers;
    }

    /** The nearer half of each trial, so that no run is left out whole, less the furthest quarter of all those. */
    private static List<double[]> keepStrictly(List<double[]> distances) {
        double[] halves = distances.stream().mapToDouble(Vectors::median).toArray();
        double limit = Suspects.quantile(
                IntStream.range(0, halves.length)
                        .boxed()
                        .flatMapToDouble(i -> Arrays.stream(distances.get(i)).filter(d -> d <= halves[i]))
                        .toArray(),
                0.75);
        return IntStream.range(0, halves.length)
                .mapToObj(i -> within(distances.get(i), Math.min(limit, halves[i])))
                .toList();
    }

    private static List<double[]> keepNear(List<double[]> distances) {
        double[] all = distances.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(d -> d > 0)
                .toArray();
        double limit = NEAR * Suspects.quantile(all, 0.25);
        return distances.stream().map(trial -> within(trial, limit)).toList();
    }

    /** 1 for each distance up to the limit, and 0 for the others and for silence. */
    private static double[] within(double[] distances, double limit) {
        return Arrays.stream(distances).map(d -> d > 0 && d <= limit ? 1 : 0).toArray();
    }

    private Matrix mean(List<double[]> weights, List<Conditional> fills) {
        double[] sum = new double[channels * channels];
        double total = 0;
        for (int i = 0; i < moments.size(); i++) {
            double count = Vectors.sum(weights.get(i));
            if (count > 0) {
                Vectors.axpy(1, fills.get(i).complete(moments.get(i).transposeTimes(weights.get(i)), count), sum);
                total += count;
            }
        }
        return Matrix.reshape(Vectors.scaled(sum, 1 / Math.max(1, total)), channels, channels);
    }

    private List<Stretch> kept(double[] weights) {
        return IntStream.range(0, weights.length)
                .filter(s -> weights[s] > 0)
                .mapToObj(stretches::get)
                .toList();
    }

    private boolean isSettled(Matrix before, Matrix after) {
        return IntStream.range(0, channels).allMatch(c -> Math.abs(after.get(c, c) / before.get(c, c) - 1) < TOLERANCE);
    }

    private Matrix inverse(Matrix covariance) {
        Matrix inverse =
                Solve.lu(covariance.plusIdentity(RIDGE * covariance.trace() / channels), Matrix.identity(channels));
        return inverse.plus(inverse.transpose()).times(0.5);
    }

    /** What a Gaussian of the precision P says about the missing channels M, given the others. */
    private static final class Conditional {
        private final int[] missing;
        private final int channels;

        /** {@code (P_MM)⁻¹}: the covariance that the others leave unexplained. */
        private final Matrix unexplained;

        /** {@code −(P_MM)⁻¹ P_M}: the regression on the others. Its entries for M meet only zeros. */
        private final Matrix regression;

        /** The precision of the others alone. */
        private final Matrix marginal;

        Conditional(Matrix precision, BitSet bad) {
            missing = bad.stream().toArray();
            channels = precision.rows();
            Matrix rows = precision.selectRows(missing);
            unexplained = Solve.lu(rows.transpose().selectRows(missing), Matrix.identity(missing.length));
            regression = unexplained.times(rows).times(-1);
            marginal = missing.length == 0 ? precision : precision.plus(rows.transposeTimes(regression));
        }

        /** The mean squared Mahalanobis distance of each stretch, for each channel that is there. */
        double[] distances(Matrix moments) {
            return Vectors.scaled(moments.times(marginal.flatten()), 1.0 / Math.max(1, channels - missing.length));
        }

        /** The sum of the covariances of so many stretches, with the expected values for the missing channels. */
        double[] complete(double[] sum, double count) {
            if (missing.length == 0) {
                return sum;
            }
            Matrix across = regression.times(Matrix.reshape(sum, channels, channels));
            Matrix among = across.timesTranspose(regression).plus(unexplained.times(count));
            for (int m = 0; m < missing.length; m++) {
                double[] row = across.row(m);
                for (int k = 0; k < missing.length; k++) {
                    row[missing[k]] = among.get(m, k);
                }
                for (int c = 0; c < channels; c++) {
                    sum[missing[m] * channels + c] = row[c];
                    sum[c * channels + missing[m]] = row[c];
                }
            }
            return sum;
        }
    }
}

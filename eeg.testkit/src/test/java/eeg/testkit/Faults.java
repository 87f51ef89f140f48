package eeg.testkit;

import eeg.api.data.Features;
import eeg.api.data.Recording;
import eeg.api.data.Signal;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/** Providers with one planted fault each. */
final class Faults {
    private Faults() {}

    static final class Undeclared extends Providers.Power {}

    static final class Forgetful extends Providers.Power {
        @Override
        public Settings settings() {
            return Descriptor.of("forgetful", "For tests", ignored -> new Forgetful())
                    .defaults();
        }
    }

    static final class OneScore extends Providers.Centroids {
        @Override
        double[] scores(Matrix means, double[] features) {
            return new double[1];
        }
    }

    static final class Ragged extends Providers.Power {
        @Override
        public double[] apply(Trial trial) {
            return new double[1 + Vectors.argMax(trial.variances())];
        }
    }

    static final class NarrowFilters extends Providers.Axes {
        @Override
        public Filters fit(Trials training, Context context) {
            return Filters.of(Matrix.identity(2), Matrix.identity(2));
        }
    }

    static final class Unseeded extends Providers.Centroids {
        @Override
        Matrix means(Features training) {
            return super.means(training).map(mean -> mean + Math.random());
        }
    }

    static final class DrawsTwice extends Providers.Centroids {
        @Override
        @SuppressWarnings("deprecation")
        public Fitted fit(Features training, Context context) {
            context.note("drew " + context.random().nextInt() + " and "
                    + context.random().nextInt());
            return super.fit(training, context);
        }
    }

    static final class InPlace extends Providers.Scale {
        @Override
        public double[] apply(double[] features) {
            features[0] *= 2;
            return features;
        }
    }

    static final class ReusedResult extends Providers.Power {
        private final double[] result = new double[1];

        @Override
        public double[] apply(Trial trial) {
            result[0] = trial.variances()[0];
            return result;
        }
    }

    static final class Adaptive extends Providers.Centre {
        private double level;

        @Override
        public TrialTransform.Fitted fit(Trials training, Context context) {
            return new Adaptive();
        }

        @Override
        public Trial apply(Trial trial) {
            level += trial.variances()[0];
            return trial.with(trial.data().times(1 / level));
        }
    }

    static final class LearnsInStage extends Providers.Centroids {
        private Matrix latest;

        @Override
        Matrix means(Features training) {
            latest = super.means(training);
            return latest;
        }

        @Override
        double[] scores(Matrix means, double[] features) {
            return super.scores(latest, features);
        }
    }

    static final class LooseMemoKey extends Providers.Power {
        @Override
        public double[] apply(Trial trial) {
            return trial.memo().get(LooseMemoKey.class, () -> super.apply(trial));
        }
    }

    static final class SharedScratch extends Providers.Scale {
        private volatile double scratch;

        @Override
        public double[] apply(double[] features) {
            scratch = features[0];
            LockSupport.parkNanos(1_000_000); // holds the race open on any number of cores
            return new double[] {scratch};
        }
    }

    static final class RoundsWhenSaved extends Providers.Centroids {
        @Override
        State saved(State state) {
            return state.with("means", state.matrix("means").map(mean -> (float) mean));
        }
    }

    static final class LogOfZero extends Providers.Power {
        @Override
        public double[] apply(Trial trial) {
            return Arrays.stream(trial.variances()).map(Math::log).toArray();
        }
    }

    static final class LowestWins extends Providers.Centroids {
        @Override
        double[] scores(Matrix means, double[] features) {
            return Vectors.scaled(super.scores(means, features), -1);
        }
    }

    static final class PeeksAtLabels extends Providers.Gain {
        @Override
        public Recording apply(Recording recording) {
            boolean seen =
                    recording.events().stream().anyMatch(event -> event.label().equals("a"));
            return seen ? recording.select(0) : recording.select(1);
        }
    }

    static final class BridgesGaps extends Providers.Gain {
        @Override
        public Recording apply(Recording recording) {
            double offset = recording.segments().get(0).signal().read(0)[0][0];
            return recording.map(
                    recording.layout(), signal -> Signal.of(signal.toMatrix().map(x -> x - offset)));
        }
    }

    static final class CentresBlocks extends Providers.Gain {
        @Override
        double[][] scaled(double[][] rows) {
            return Matrix.of(rows).centreRows().toArray();
        }
    }

    static final class HandsOutItsCache extends Providers.Gain {
        @Override
        public Recording apply(Recording recording) {
            return recording.map(recording.layout(), signal -> {
                double[][] cache = signal.toMatrix().toArray();
                return Signal.of(
                        cache.length,
                        signal.samples(),
                        wanted -> Arrays.stream(wanted).mapToObj(i -> cache[i]).toArray(double[][]::new));
            });
        }
    }

    static final class ClaimsAll extends Providers.Bytes {
        @Override
        public Match match(Path file, byte[] head) {
            return Match.CONTENT;
        }
    }

    static final class Credulous extends Providers.Bytes {
        @Override
        void check(Path file, byte[] content) {}
    }
}

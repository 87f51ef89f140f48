package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.data.Features;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Filters;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.api.stage.TrialClassifier;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The probe of each kind of stage. It also checks the shapes that only this kind promises. */
final class Probes {
    private Probes() {}

    private abstract static class OnTrials implements Probe<Trials, Trial> {
        @Override
        public Trials training(Sample sample) {
            return sample.trials();
        }

        @Override
        public Trial input(Sample sample, Matrix trial) {
            return sample.trial(trial);
        }

        @Override
        public double[] content(Trial input) {
            return input.data().flatten();
        }
    }

    static final class OfTrialTransform extends OnTrials {
        @Override
        public Fitted<Trial> fit(Stage stage, Trials training, Context context) {
            return face(((TrialTransform) stage).fit(training, context));
        }

        @Override
        public Fitted<Trial> restore(Stage stage, State state) {
            return face(((TrialTransform) stage).restore(state));
        }

        private Fitted<Trial> face(TrialTransform.Fitted fitted) {
            return new Fitted<>(trial -> content(fitted.apply(trial)), fitted::state);
        }
    }

    static final class OfSpatialFilter extends OnTrials {
        @Override
        public Fitted<Trial> fit(Stage stage, Trials training, Context context) {
            Filters filters = ((SpatialFilter) stage).fit(training, context);
            assertEquals(training.channels(), filters.weights().columns(), "a filter needs a weight for each channel");
            assertEquals(filters.size(), Set.copyOf(filters.names()).size(), "filters need distinct names");
            assertTrue(filters.patterns().isFinite(), "the patterns hold NaN or infinity");
            return face(filters);
        }

        @Override
        public Fitted<Trial> restore(Stage stage, State state) {
            return face(Filters.restore(state));
        }

        private static Fitted<Trial> face(Filters filters) {
            return new Fitted<>(trial -> filters.weights().times(trial.data()).flatten(), filters::state);
        }
    }

    static final class OfFeatureMap extends OnTrials {
        @Override
        public Fitted<Trial> fit(Stage stage, Trials training, Context context) {
            FeatureMap.Fitted fitted = ((FeatureMap) stage).fit(training, context);
            HeldOutChecks.checkShape(fitted, training);
            if (fitted.kind() == Features.Kind.DISTANCES) {
                assertEquals(
                        training.size(), fitted.apply(training.get(0)).length, "one distance for each training trial");
            } else if (fitted.kind() == Features.Kind.COVARIANCE) {
                assertEquals(0, Math.sqrt(fitted.apply(training.get(0)).length) % 1, "a covariance matrix is square");
            }
            return new Fitted<>(fitted::apply, fitted::state);
        }

        @Override
        public Fitted<Trial> restore(Stage stage, State state) {
            FeatureMap.Fitted fitted = ((FeatureMap) stage).restore(state);
            return new Fitted<>(fitted::apply, fitted::state);
        }
    }

    static final class OfTrialClassifier extends OnTrials {
        @Override
        public Fitted<Trial> fit(Stage stage, Trials training, Context context) {
            TrialClassifier.Fitted fitted = ((TrialClassifier) stage).fit(training, context);
            int scores = fitted.scores(training.get(0)).length;
            assertEquals(training.labels().classCount(), scores, "one score for each class");
            assertArrayEquals(
                    fitted.scores(training.get(0)), fitted.apply(training.get(0)), "apply must give the scores");
            HeldOutChecks.checkShape(fitted, training);
            return new Fitted<>(fitted::scores, fitted::state);
        }

        @Override
        public Fitted<Trial> restore(Stage stage, State state) {
            TrialClassifier.Fitted fitted = ((TrialClassifier) stage).restore(state);
            return new Fitted<>(fitted::scores, fitted::state);
        }
    }

    /** Features are made from the trials, so that a flat channel becomes a constant feature, and so on. */
    private abstract static class OnFeatures implements Probe<Features, double[]> {
        private final Features.Kind kind;

        OnFeatures(Features.Kind kind) {
            this.kind = kind;
        }

        @Override
        public Features training(Sample sample) {
            List<double[]> rows = sample.training().stream()
                    .map(trial -> input(sample, trial))
                    .toList();
            return Features.of(Matrix.ofRows(rows), sample.labels(), kind);
        }

        @Override
        public double[] input(Sample sample, Matrix trial) {
            return switch (kind) {
                case VALUES -> deviations(trial);
                case COVARIANCE -> trial.covariance().flatten();
                case DISTANCES ->
                    sample.training().stream()
                            .mapToDouble(other -> Vectors.squaredDistance(deviations(trial), deviations(other)))
                            .toArray();
            };
        }

        private static double[] deviations(Matrix trial) {
            return IntStream.range(0, trial.rows())
                    .mapToDouble(i -> Math.sqrt(Vectors.variance(trial.row(i))))
                    .toArray();
        }

        @Override
        public double[] content(double[] input) {
            return input.clone();
        }
    }

    static final class OfFeatureTransform extends OnFeatures {
        OfFeatureTransform(Features.Kind kind) {
            super(kind);
        }

        @Override
        public Fitted<double[]> fit(Stage stage, Features training, Context context) {
            FeatureTransform.Fitted fitted = ((FeatureTransform) stage).fit(training, context);
            return new Fitted<>(fitted::apply, fitted::state);
        }

        @Override
        public Fitted<double[]> restore(Stage stage, State state) {
            FeatureTransform.Fitted fitted = ((FeatureTransform) stage).restore(state);
            return new Fitted<>(fitted::apply, fitted::state);
        }
    }

    static final class OfClassifier extends OnFeatures {
        OfClassifier(Features.Kind kind) {
            super(kind);
        }

        @Override
        public Fitted<double[]> fit(Stage stage, Features training, Context context) {
            Classifier.Fitted fitted = ((Classifier) stage).fit(training, context);
            int scores = fitted.scores(training.matrix().row(0)).length;
            assertEquals(training.labels().classCount(), scores, "one score for each class");
            return new Fitted<>(fitted::scores, fitted::state);
        }

        @Override
        public Fitted<double[]> restore(Stage stage, State state) {
            Classifier.Fitted fitted = ((Classifier) stage).restore(state);
            return new Fitted<>(fitted::scores, fitted::state);
        }
    }
}

package eeg.testkit;

import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Small providers that keep the contract. Tests plant one fault at a time by overriding a method. */
public final class Providers {
    private Providers() {}

    /** A stage with one parameter, whose descriptor constructs what the supplier gives. */
    abstract static class Base implements Stage {
        static final Parameter<Double> GAIN =
                Parameter.real("gain", 1, "A factor").above(0);

        private Settings settings;

        Base(String id) {
            settings = Descriptor.of(id, "For tests", this::copy, GAIN).defaults();
        }

        private Stage copy(Settings newSettings) {
            try {
                Base copy = getClass().getDeclaredConstructor().newInstance();
                copy.settings = newSettings;
                return copy;
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("no constructor", e);
            }
        }

        @Override
        public Settings settings() {
            return settings;
        }

        double gain() {
            return settings.get(GAIN);
        }
    }

    public static class Centroids extends Base implements Classifier {
        public Centroids() {
            super("centroids");
        }

        @Override
        public Classifier.Fitted fit(Features training, Context context) {
            return restore(State.empty().with("means", means(training)));
        }

        Matrix means(Features training) {
            return Matrix.ofRows(IntStream.range(0, training.labels().classCount())
                    .mapToObj(c -> training.ofClass(c).columnMeans())
                    .toList());
        }

        double[] scores(Matrix means, double[] features) {
            return IntStream.range(0, means.rows())
                    .mapToDouble(c -> -Vectors.squaredDistance(means.row(c), features))
                    .toArray();
        }

        State saved(State state) {
            return state;
        }

        @Override
        public Classifier.Fitted restore(State state) {
            return new Classifier.Fitted() {
                @Override
                public double[] scores(double[] features) {
                    return Centroids.this.scores(state.matrix("means"), features);
                }

                @Override
                public State state() {
                    return saved(state);
                }
            };
        }
    }

    public static class Scale extends Base implements FeatureTransform, FeatureTransform.Fitted {
        public Scale() {
            super("scale");
        }

        @Override
        public FeatureTransform.Fitted fit(Features training, Context context) {
            return this;
        }

        @Override
        public FeatureTransform.Fitted restore(State state) {
            return this;
        }

        @Override
        public double[] apply(double[] features) {
            return Vectors.scaled(features, gain());
        }

        @Override
        public State state() {
            return State.empty();
        }
    }

    public static class Power extends Base implements FeatureMap.Fixed {
        public Power() {
            super("power");
        }

        @Override
        public double[] apply(Trial trial) {
            return Vectors.scaled(trial.variances(), gain());
        }
    }

    public static class Centre extends Base implements TrialTransform.Fixed {
        public Centre() {
            super("centre");
        }

        @Override
        public Trial apply(Trial trial) {
            return trial.with(trial.data().centreRows());
        }
    }

    public static class Axes extends Base implements SpatialFilter {
        public Axes() {
            super("axes");
        }

        @Override
        public Filters fit(Trials training, Context context) {
            Matrix covariance = training.meanCovariance();
            return Filters.of(Eigen.symmetric(covariance).vectors().rowRange(0, 2), covariance);
        }
    }

    public static class Gain extends Base implements Preprocessor {
        public Gain() {
            super("gain");
        }

        double[][] scaled(double[][] rows) {
            return Matrix.of(rows).times(gain()).toArray();
        }

        @Override
        public Recording apply(Recording recording) {
            return recording.map(recording.layout(), signal -> signal.mapChannels(signal.samples(), this::scaled));
        }

        @Override
        public Optional<Online> online(Layout input) {
            return Optional.of(new Online() {
                @Override
                public Layout layout() {
                    return input;
                }

                @Override
                public double[][] push(double[][] block) {
                    return scaled(block);
                }
            });
        }
    }

    /** The word "bytes", then a byte for each sample of one channel. */
    public static class Bytes implements RecordingReader {
        private static final String MAGIC = "bytes";

        @Override
        public String id() {
            return MAGIC;
        }

        @Override
        public String summary() {
            return "For tests";
        }

        @Override
        public Match match(Path file, byte[] head) {
            return new String(head, StandardCharsets.ISO_8859_1).startsWith(MAGIC) ? Match.CONTENT : Match.NO;
        }

        void check(Path file, byte[] content) {
            if (match(file, content) == Match.NO) {
                throw new InputException(file + ": not in this format.");
            }
        }

        @Override
        public Recording read(Path file, ReadOptions options) throws IOException {
            byte[] content = Files.readAllBytes(file);
            check(file, content);
            Matrix data = Matrix.generate(1, content.length - MAGIC.length(), (i, t) -> content[t + MAGIC.length()]);
            return Recording.of(file.toString(), Layout.eeg(List.of("Cz"), 100), data, List.of());
        }
    }
}

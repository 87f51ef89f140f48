package eeg.api;

import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small stages that count their calls, and data on which they succeed. */
final class Toys {
    static final Classes CLASSES = Classes.parse("a=left,b=right");
    static final Layout LAYOUT = Layout.eeg(List.of("C3", "Cz", "C4"), 100);

    final AtomicInteger filtered = new AtomicInteger();
    final AtomicInteger measured = new AtomicInteger();
    final AtomicInteger picked = new AtomicInteger();
    final Set<Trial> learnedFrom = ConcurrentHashMap.newKeySet();

    static final Parameter<Double> FACTOR = Parameter.real("factor", 1, "Gain").above(0);
    static final Parameter<Integer> ROW =
            Parameter.integer("row", 1, "Channel").atLeast(0).auto(List.of(1, 0, 2, 7));
    static final Parameter<List<String>> NAMES =
            Parameter.names("names", List.of("C3"), "Channels").required();

    private final Descriptor gain = Descriptor.of("gain", "Scales", Gain::new, FACTOR);
    private final Descriptor keep = Descriptor.of("keep", "Selects", Keep::new, NAMES);
    private final Descriptor pick = Descriptor.of("pick", "One row", Pick::new, ROW);
    private final Descriptor power = Descriptor.of("power", "Log variances", Power::new);
    private final Descriptor nearest = Descriptor.of("nearest", "Nearest mean", Nearest::new);

    final Registry registry = Registry.of()
            .with(Stream.of(gain, keep, pick, power, nearest)
                    .map(d -> d.defaults().stage())
                    .toArray(Stage[]::new));

    Pipeline parse(String text) {
        return Pipeline.parse(text, registry);
    }

    /** A cue every 2 s; for the next second C3 is three times as large in class "a". */
    static Recording run(String name, int cues, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Event> events = IntStream.range(0, cues)
                .mapToObj(i -> Event.at(2 * i, i % 2 == 0 ? "a" : "b"))
                .toList();
        Matrix data =
                Matrix.generate(3, 200 * cues, (c, t) -> random.nextGaussian() * (c == 0 && t % 400 < 100 ? 3 : 1));
        return Recording.of(name, LAYOUT, data, events);
    }

    static Dataset data(Recording... runs) {
        return Dataset.of("S1", List.of(runs), CLASSES);
    }

    private abstract static class Toy implements Stage {
        private final Settings settings;

        Toy(Settings settings) {
            this.settings = settings;
        }

        @Override
        public Settings settings() {
            return settings;
        }
    }

    final class Gain extends Toy implements Preprocessor {
        Gain(Settings settings) {
            super(settings);
        }

        @Override
        public Recording apply(Recording run) {
            return run.map(
                    run.layout(),
                    signal -> signal.mapChannels(signal.samples(), rows -> {
                        filtered.addAndGet(rows.length);
                        return Matrix.adopt(rows).times(settings().get(FACTOR)).toArray();
                    }));
        }
    }

    static final class Keep extends Toy implements Preprocessor {
        Keep(Settings settings) {
            super(settings);
        }

        @Override
        public Recording apply(Recording run) {
            return run.select(run.layout().rowsOf(settings().get(NAMES)));
        }

        @Override
        public Role role() {
            return Role.SELECTION;
        }
    }

    final class Pick extends Toy implements SpatialFilter {
        Pick(Settings settings) {
            super(settings);
        }

        @Override
        public Filters fit(Trials training, Context context) {
            int row = settings().get(ROW);
            if (row >= training.channels()) {
                throw new InputException("there is no row " + row + ".");
            }
            picked.incrementAndGet();
            learnedFrom.addAll(training.list());
            context.note("picked a row");
            return Filters.of(Matrix.identity(training.channels()).selectRows(row), training.meanCovariance());
        }
    }

    final class Power extends Toy implements FeatureMap.Fixed {
        Power(Settings settings) {
            super(settings);
        }

        @Override
        public double[] apply(Trial trial) {
            measured.incrementAndGet();
            return Arrays.stream(trial.variances()).map(Math::log).toArray();
        }
    }

    static final class Nearest extends Toy implements Classifier {
        Nearest(Settings settings) {
            super(settings);
        }

        @Override
        public Fitted fit(Features training, Context context) {
            List<double[]> means = IntStream.range(0, training.labels().classCount())
                    .mapToObj(c -> training.ofClass(c).columnMeans())
                    .toList();
            return restore(State.empty().with("means", Matrix.ofRows(means)));
        }

        @Override
        public Fitted restore(State state) {
            Matrix means = state.matrix("means");
            return new Fitted() {
                @Override
                public double[] scores(double[] features) {
                    return IntStream.range(0, means.rows())
                            .mapToDouble(c -> -Vectors.squaredDistance(means.row(c), features))
                            .toArray();
                }

                @Override
                public State state() {
                    return state;
                }
            };
        }
    }
}

package eeg.testkit;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.data.Classes;
import eeg.api.data.Features;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import eeg.api.evaluate.Fold;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evidence of a small pipeline on some runs. It has no further scores, as where the data allows no other folds. */
record MadeUpEvidence(Design design, Model model, Optional<Score> score) implements Evidence {
    private static final int TRIALS = 24;
    private static final int FOLDS = 3;
    private static final double SECONDS = 1.5;
    private static final Pipeline PIPELINE =
            Pipeline.epoch(0, SECONDS).then(new Power()).then(new NearestMean());

    /** Two runs of a sound design: the classes come in random order, and differ in their 10 Hz power. */
    static List<Recording> soundRuns(long seed, boolean readyCut, UnaryOperator<Matrix> flaw) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Recording> runs = new ArrayList<>();
        for (String name : List.of("run1", "run2")) {
            List<String> labels = new ArrayList<>();
            for (int i = 0; i < TRIALS; i++) {
                labels.add(random.nextInt(i + 1), i % 2 == 0 ? "a" : "b");
            }
            List<Matrix> trials = labels.stream()
                    .map(label -> flaw.apply(
                            Sample.signal(Sample.USUAL_LAYOUT, SECONDS, label.equals("a") ? 0 : 1, 2, random)))
                    .toList();
            Recording cut = Recording.ofTrials(name, Sample.USUAL_LAYOUT, trials, labels);
            runs.add(readyCut ? cut : Recording.of(name, cut.layout(), Matrix.join(trials), cut.events()));
        }
        return runs;
    }

    /** The evidence of a trained model, or if {@code scored}, of one that was right on every test trial. */
    static MadeUpEvidence of(String subject, List<Recording> runs, boolean scored) {
        Dataset trials = Dataset.of(subject, runs, Classes.of(List.of("a", "b")));
        Map<Integer, double[]> decisions = new HashMap<>();
        for (Cue cue : trials.cues()) {
            decisions.put(decisions.size(), new double[] {1 - cue.classIndex(), cue.classIndex()});
        }
        Score perfect = new Score(1, 0.5, Math.pow(0.5, trials.size()), true, decisions);
        return new MadeUpEvidence(
                new Design(subject, runs, trials),
                PIPELINE.fit(trials),
                scored ? Optional.of(perfect) : Optional.empty());
    }

    @Override
    public List<Fold> folds() {
        int[] foldOf = design.trials().stratify(FOLDS, new Seed(0));
        return IntStream.range(0, FOLDS)
                .mapToObj(f -> new Fold(i -> foldOf[i] != f, i -> foldOf[i] == f))
                .toList();
    }

    @Override
    public Optional<Score> scoreOn(List<Fold> folds) {
        return Optional.empty();
    }

    @Override
    public Optional<Score> scoreOf(String pipeline) {
        return Optional.empty();
    }

    @Override
    public Optional<Score> scoreWith(UnaryOperator<Recording> change) {
        return Optional.empty();
    }

    private record Power(Settings settings) implements FeatureMap.Fixed {
        private static final Descriptor METHOD = Descriptor.of("testkit.power", "Each channel's variance", Power::new);

        Power() {
            this(METHOD.defaults());
        }

        @Override
        public double[] apply(Trial trial) {
            return trial.variances();
        }
    }

    private record NearestMean(Settings settings) implements Classifier {
        private static final Descriptor METHOD =
                Descriptor.of("testkit.nearest", "The nearest class mean", NearestMean::new);

        NearestMean() {
            this(METHOD.defaults());
        }

        @Override
        public Fitted fit(Features training, Context context) {
            return restore(State.empty()
                    .with("a", training.ofClass(0).columnMeans())
                    .with("b", training.ofClass(1).columnMeans()));
        }

        @Override
        public Fitted restore(State state) {
            return new Means(state);
        }
    }

    private record Means(State state) implements Classifier.Fitted {
        @Override
        public double[] scores(double[] features) {
            return Stream.of("a", "b")
                    .mapToDouble(name -> -Vectors.squaredDistance(state.vector(name), features))
                    .toArray();
        }
    }
}

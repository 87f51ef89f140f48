package eeg.api;

import eeg.api.data.InputException;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialTransform;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The way from a recording to a class. It is immutable and has learned nothing; {@link #fit} gives a {@link Model}.
 *
 * <pre>{@code
 * Pipeline pipeline = Pipeline.of(BandPass.between(8, 30)).epoch(0.5, 3.5)
 *         .then(Csp.withPairs(3)).then(new LogVar()).then(new Lda());
 * Pipeline same = Pipeline.parse("bandpass(8,30) | epoch(0.5,3.5) | csp(pairs=3) | logvar | lda");
 * }</pre>
 *
 * <p>Each step of the builder has its own type, so stages in a wrong order do not compile.
 */
public final class Pipeline {
    private static final String CAUSAL = "causal";

    private final List<Chain> branches;
    private final List<FeatureTransform> onFeatures;
    private final Classifier classifier;
    private final List<Pipeline> candidates;

    Pipeline(List<Chain> branches, List<FeatureTransform> onFeatures, Classifier classifier) {
        onFeatures.forEach(Chain::checkOwnSettings);
        Chain.checkOwnSettings(classifier);
        this.branches = List.copyOf(branches);
        this.onFeatures = List.copyOf(onFeatures);
        this.classifier = classifier;
        List<List<Stage>> grid = Tuner.grid(stages());
        this.candidates =
                grid.size() == 1 ? List.of(this) : grid.stream().map(this::with).toList();
    }

    /** Reads a pipeline whose stages are on the module path or class path. */
    public static Pipeline parse(String text) {
        return parse(text, Registry.standard());
    }

    /** Reads a pipeline whose stages are in a registry. */
    public static Pipeline parse(String text, Registry registry) {
        return new PipelineParser(registry).pipeline(text);
    }

    /** Starts a pipeline on recordings. */
    public static OnRecordings of(Preprocessor first) {
        return new OnRecordings(Chain.EMPTY).then(first);
    }

    /** Starts a pipeline by cutting trials, in seconds from each event. */
    public static OnTrials epoch(double start, double end) {
        return new OnRecordings(Chain.EMPTY).epoch(start, end);
    }

    /** Starts a pipeline as {@link OnRecordings#adaptiveEpoch} does. */
    public static OnTrials adaptiveEpoch(double start, double end) {
        return new OnRecordings(Chain.EMPTY).adaptiveEpoch(start, end);
    }

    /** Starts a pipeline on trials that are cut already. */
    public static OnTrials wholeTrials() {
        return new OnTrials(Chain.EMPTY);
    }

    /** Joins the features of branches, each with its own preprocessing and window. */
    public static OnFeatures union(OnFeatures first, OnFeatures second, OnFeatures... more) {
        List<Chain> chains = new ArrayList<>(List.of(first.asBranch(), second.asBranch()));
        for (OnFeatures branch : more) {
            chains.add(branch.asBranch());
        }
        return new OnFeatures(chains, List.of());
    }

    /** Learns from all trials of a data set, with seed 0. */
    public Model fit(Dataset training) {
        return fit(training, new Seed(0));
    }

    /** Learns from all trials of a data set. Open parameters are first chosen by cross-validation within it. */
    public Model fit(Dataset training, Seed seed) {
        Dataset usable = training.usableBy(this);
        return candidates.size() == 1 ? Trainer.fit(this, usable, seed) : Tuner.fit(this, usable, seed);
    }

    /** All stages in the order of the text. */
    public List<Stage> stages() {
        List<Stage> stages = new ArrayList<>();
        branches.forEach(branch -> stages.addAll(branch.stages()));
        stages.addAll(onFeatures);
        stages.add(classifier);
        return stages;
    }

    /** This pipeline with each stage's settings changed. */
    public Pipeline map(Function<Settings, Settings> change) {
        return with(stages().stream()
                .map(stage -> change.apply(stage.settings()).stage())
                .toList());
    }

    /** This pipeline with every stage that has a {@code causal} flag set to use past samples only, for a {@link Decoder}. */
    public Pipeline causal() {
        return map(settings -> canBeCausal(settings) ? settings.with(CAUSAL, "true") : settings);
    }

    static boolean canBeCausal(Settings settings) {
        return settings.descriptor().parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(CAUSAL));
    }

    /** The same shape, filled with other stages in the order of {@link #stages()}. */
    private Pipeline with(List<Stage> stages) {
        Iterator<Stage> next = stages.iterator();
        List<Chain> chains = new ArrayList<>();
        for (Chain branch : branches) {
            chains.add(Chain.of(branch.stages().stream().map(old -> next.next()).toList()));
        }
        List<FeatureTransform> transforms = new ArrayList<>();
        onFeatures.forEach(old -> transforms.add((FeatureTransform) next.next()));
        return new Pipeline(chains, transforms, (Classifier) next.next());
    }

    /** The branches as they are fitted: in a union, each ends with the scaling that makes them weigh alike. */
    List<Chain> fittedBranches() {
        return branches.size() == 1
                ? branches
                : branches.stream().map(branch -> branch.then(new Union())).toList();
    }

    List<FeatureTransform> onFeatures() {
        return onFeatures;
    }

    Classifier classifier() {
        return classifier;
    }

    /** A pipeline for every combination of the open parameters; only this one if none is open. */
    List<Pipeline> candidates() {
        return candidates;
    }

    /** Every way in which this pipeline may cut trials. */
    List<Front> fronts() {
        return candidates.stream()
                .flatMap(candidate -> candidate.branches.stream())
                .map(Chain::front)
                .distinct()
                .toList();
    }

    /** The text with every parameter spelt out. */
    public String fullText() {
        return text(Settings::fullText);
    }

    /** The text as one would type it. {@link #parse} reads it back. */
    @Override
    public String toString() {
        return text(Settings::toString);
    }

    private String text(Function<Settings, String> style) {
        Function<List<? extends Stage>, String> join =
                stages -> stages.stream().map(Stage::settings).map(style).collect(Collectors.joining(" | "));
        String head = branches.stream().map(Chain::stages).map(join).collect(Collectors.joining("; "));
        List<Stage> tail = Chain.plus(List.<Stage>copyOf(onFeatures), classifier);
        return (branches.size() == 1 ? head : "union(" + head + ")") + " | " + join.apply(tail);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pipeline that && fullText().equals(that.fullText());
    }

    @Override
    public int hashCode() {
        return fullText().hashCode();
    }

    /** A pipeline under construction whose output so far is a recording. */
    public static final class OnRecordings {
        private final Chain chain;

        private OnRecordings(Chain chain) {
            this.chain = chain;
        }

        /** Adds a step on the recording. */
        public OnRecordings then(Preprocessor stage) {
            return new OnRecordings(chain.then(stage));
        }

        /** Cuts trials, in seconds from each event. */
        public OnTrials epoch(double start, double end) {
            return new OnTrials(chain.then(Epoch.between(start, end)));
        }

        /** As {@link #epoch}, but takes what short ready-cut trials have of the window: {@code adapt=true} in text. */
        public OnTrials adaptiveEpoch(double start, double end) {
            return new OnTrials(chain.then(Epoch.between(start, end).adaptive()));
        }

        /** Takes trials that are cut already as they are. */
        public OnTrials wholeTrials() {
            return new OnTrials(chain);
        }
    }

    /** A pipeline under construction whose output so far is trials. */
    public static final class OnTrials {
        private final Chain chain;

        private OnTrials(Chain chain) {
            this.chain = chain;
        }

        /** Adds a step on each trial. */
        public OnTrials then(TrialTransform stage) {
            return new OnTrials(chain.then(stage));
        }

        /** Adds spatial filters. */
        public OnTrials then(SpatialFilter stage) {
            return new OnTrials(chain.then(stage));
        }

        /** Turns each trial into a vector. */
        public OnFeatures then(FeatureMap stage) {
            return new OnFeatures(List.of(chain.then(stage)), List.of());
        }
    }

    /** A pipeline under construction whose output so far is features. */
    public static final class OnFeatures {
        private final List<Chain> branches;
        private final List<FeatureTransform> transforms;

        private OnFeatures(List<Chain> branches, List<FeatureTransform> transforms) {
            this.branches = branches;
            this.transforms = transforms;
        }

        /** Adds a step on each vector. */
        public OnFeatures then(FeatureTransform stage) {
            return new OnFeatures(branches, Chain.plus(transforms, stage));
        }

        /** Ends the pipeline. */
        public Pipeline then(Classifier stage) {
            return new Pipeline(branches, transforms, stage);
        }

        private Chain asBranch() {
            if (branches.size() > 1) {
                throw new InputException("a union cannot hold another. List all branches in one.");
            }
            Chain chain = branches.get(0);
            for (FeatureTransform transform : transforms) {
                chain = chain.then(transform);
            }
            return chain;
        }
    }
}

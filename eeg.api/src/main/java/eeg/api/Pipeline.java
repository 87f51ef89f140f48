package eeg.api;

import eeg.api.cut.Selection;
import eeg.api.data.InputException;
import eeg.api.fit.Tuner;
import eeg.api.plan.Branch;
import eeg.api.plan.CausalFlag;
import eeg.api.plan.Epoch;
import eeg.api.plan.Lists;
import eeg.api.plan.Plan;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialClassifier;
import eeg.api.stage.TrialTransform;
import eeg.api.text.PipelineParser;
import eeg.api.text.PipelineWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way from a recording to a class. It is immutable and has learned nothing; {@link #fit} gives a {@link Model}.
 *
 * <pre>{@code
 * Pipeline pipeline = Pipeline.of(BandPass.between(8, 30)).epoch(0.5, 3.5)
 *         .then(new Csp().pairs(3)).then(new LogVar()).then(new Lda());
 * Pipeline same = Pipeline.parse("bandpass(8,30) | epoch(0.5,3.5) | csp(pairs=3) | logvar | lda");
 * }</pre>
 *
 * <p>Each step of the builder has its own type, so stages in a wrong order do not compile.
 */
public final class Pipeline {
    private final Plan plan;

    Pipeline(Plan plan) {
        this.plan = plan;
    }

    /**
     * Reads a pipeline whose stages are on the module path or class path.
     *
     * @throws InputException naming the stage that is unknown, out of place or given a wrong value
     */
    public static Pipeline parse(String text) {
        return parse(text, Registry.standard());
    }

    /** As {@link #parse(String)}, with the stages of a registry. */
    public static Pipeline parse(String text, Registry registry) {
        return new Pipeline(new PipelineParser(registry::stage).plan(text));
    }

    /** Starts a pipeline on recordings. */
    public static OnRecordings of(Preprocessor first) {
        return new OnRecordings(Branch.EMPTY).then(first);
    }

    /** Starts a pipeline by cutting trials, in seconds from each event. */
    public static OnTrials epoch(double start, double end) {
        return new OnRecordings(Branch.EMPTY).epoch(start, end);
    }

    /** Starts a pipeline as {@link OnRecordings#adaptiveEpoch} does. */
    public static OnTrials adaptiveEpoch(double start, double end) {
        return new OnRecordings(Branch.EMPTY).adaptiveEpoch(start, end);
    }

    /** Starts a pipeline on trials that are cut already. */
    public static OnTrials wholeTrials() {
        return new OnTrials(Branch.EMPTY);
    }

    /** Joins the features of branches, each with its own preprocessing and window. */
    public static OnFeatures union(OnFeatures first, OnFeatures second, OnFeatures... more) {
        List<Branch> branches = new ArrayList<>(List.of(first.asBranch(), second.asBranch()));
        for (OnFeatures branch : more) {
            branches.add(branch.asBranch());
        }
        return new OnFeatures(branches, List.of());
    }

    /** Learns from all trials of a data set, with seed 0. */
    public Model fit(Dataset training) {
        return fit(training, new Seed(0));
    }

    /**
     * Learns from all trials of a data set. Open parameters are first chosen by cross-validation within it.
     *
     * @throws InputException if the data does not suit a stage, or a class has no trial
     * @throws StageException if a provider fails
     */
    public Model fit(Dataset training, Seed seed) {
        Selection usable = training.usableBy(this).selection();
        return new Model(StageException.reporting(() -> Tuner.fit(plan, usable, seed)));
    }

    /** All stages in the order of the text. */
    public List<Stage> stages() {
        return plan.stages();
    }

    /** This pipeline with each stage's settings changed. */
    public Pipeline map(Function<Settings, Settings> change) {
        return new Pipeline(plan.map(change));
    }

    /** This pipeline with every stage that has a {@code causal} flag set to use past samples only, for a {@link Decoder}. */
    public Pipeline causal() {
        return map(CausalFlag::set);
    }

    Plan plan() {
        return plan;
    }

    /** The text with every parameter spelt out. */
    public String fullText() {
        return PipelineWriter.full(plan);
    }

    /** The text as one would type it. {@link #parse} reads it back. */
    @Override
    public String toString() {
        return PipelineWriter.brief(plan);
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
        private final Branch branch;

        private OnRecordings(Branch branch) {
            this.branch = branch;
        }

        /** Adds a step on the recording. */
        public OnRecordings then(Preprocessor stage) {
            return new OnRecordings(branch.then(stage));
        }

        /** Cuts trials, in seconds from each event. */
        public OnTrials epoch(double start, double end) {
            return new OnTrials(branch.then(Epoch.between(start, end)));
        }

        /** As {@link #epoch}, but takes what short ready-cut trials have of the window: {@code adapt=true} in text. */
        public OnTrials adaptiveEpoch(double start, double end) {
            return new OnTrials(branch.then(Epoch.between(start, end).adaptive()));
        }

        /** Takes trials that are cut already as they are. */
        public OnTrials wholeTrials() {
            return new OnTrials(branch);
        }
    }

    /** A pipeline under construction whose output so far is trials. */
    public static final class OnTrials {
        private final Branch branch;

        private OnTrials(Branch branch) {
            this.branch = branch;
        }

        /** Adds a step on each trial. */
        public OnTrials then(TrialTransform stage) {
            return new OnTrials(branch.then(stage));
        }

        /** Adds spatial filters. */
        public OnTrials then(SpatialFilter stage) {
            return new OnTrials(branch.then(stage));
        }

        /** Turns each trial into a vector. */
        public OnFeatures then(FeatureMap stage) {
            return new OnFeatures(List.of(branch.then(stage)), List.of());
        }

        /** Ends the pipeline with a classifier of whole trials. */
        public Pipeline then(TrialClassifier stage) {
            return new Pipeline(new Plan(branch.then(stage)));
        }

        /** Takes the scores of a classifier of whole trials for features, as a union or a later classifier needs. */
        public OnFeatures scoresOf(TrialClassifier stage) {
            return then((FeatureMap) stage);
        }
    }

    /** A pipeline under construction whose output so far is features. */
    public static final class OnFeatures {
        private final List<Branch> branches;
        private final List<FeatureTransform> transforms;

        private OnFeatures(List<Branch> branches, List<FeatureTransform> transforms) {
            this.branches = branches;
            this.transforms = transforms;
        }

        /** Adds a step on each vector. */
        public OnFeatures then(FeatureTransform stage) {
            return new OnFeatures(branches, Lists.plus(transforms, stage));
        }

        /** Ends the pipeline. */
        public Pipeline then(Classifier stage) {
            return new Pipeline(new Plan(branches, transforms, stage));
        }

        private Branch asBranch() {
            if (branches.size() > 1) {
                throw new InputException("a union cannot hold another. List all branches in one.");
            }
            Branch branch = branches.get(0);
            for (FeatureTransform transform : transforms) {
                branch = branch.then(transform);
            }
            return branch;
        }
    }
}

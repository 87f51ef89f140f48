package eeg.api.fit;

import eeg.api.cut.CutTrials;
import eeg.api.data.Classes;
import eeg.api.data.Features;
import eeg.api.data.Labels;
import eeg.api.data.Note;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.plan.Branch;
import eeg.api.plan.Plan;
import eeg.api.plan.StageFault;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Fits the stages of a pipeline one after another, each on what the last one made of the training trials. */
public final class Trainer {
    /** A fitted stage, what it made of the training data, what it reported and how long it took. */
    private record Fit<S, D>(S step, D output, List<Note> notes, long nanos) {}

    /** A fitted stage, and what it made of the training data. */
    private record Result<S, D>(S step, D output) {}

    private final Seed seed;
    private final Set<Note> notes = new LinkedHashSet<>();
    private long nanos;

    private Trainer(Seed seed) {
        this.seed = seed;
    }

    /**
     * Fits a plan that has no open parameters.
     *
     * @param training the trials for each branch
     */
    public static FittedPipeline fit(Plan plan, Classes classes, List<CutTrials> training, Seed seed) {
        return new Trainer(seed).pipeline(plan, classes, training);
    }

    /** What the stages ahead of a branch's feature map make of the trials that they are fitted on, one for one. */
    public static Trials trials(Branch branch, Trials training) {
        List<FittedTrialStage> stages = new ArrayList<>();
        Trials output = new Trainer(new Seed(0)).onTrials(branch.onTrials(), training, stages);
        return output.labels() == training.labels() ? output : FittedTrialStage.oneForOne(stages, training);
    }

    /** The features that a branch makes of the trials that it is fitted on. */
    public static Features features(Branch branch, Trials training) {
        Trainer trainer = new Trainer(new Seed(0));
        Features mapped = trainer.map(branch.map().orElseThrow(), trials(branch, training))
                .output();
        return trainer.onFeatures(branch.onFeatures(), mapped, new ArrayList<>());
    }

    private FittedPipeline pipeline(Plan plan, Classes classes, List<CutTrials> training) {
        List<BranchFit> fits = new ArrayList<>();
        for (Branch branch : plan.weightedBranches()) {
            fits.add(branch(branch, training.get(fits.size()), plan.classifier().isEmpty()));
        }
        List<FittedBranch> branches = fits.stream().map(BranchFit::branch).toList();
        List<FittedStage<double[]>> tail = new ArrayList<>();
        Features features = onFeatures(plan.onFeatures(), BranchFit.joined(fits, notes::add), tail);
        FittedClassifier classifier = plan.classifier()
                .map(stage -> classifier(stage, features))
                .orElseGet(() -> FittedClassifier.ofWholeTrials(
                        branches.get(0).map(), classes.names().size()));
        FitReport report = new FitReport(List.copyOf(notes), Map.of(), nanos / 1e9);
        return new FittedPipeline(plan, classes, branches, tail, classifier, report);
    }

    private BranchFit branch(Branch branch, CutTrials given, boolean endsThePipeline) {
        notes.addAll(given.notes());
        Trials cut = given.trials();
        List<FittedTrialStage> onTrials = new ArrayList<>();
        Trials trials = onTrials(branch.onTrials(), cut, onTrials);
        FeatureMap stage = branch.map().orElseThrow();
        Fit<FittedStage<Trial>, Features> map = endsThePipeline ? lastStage(stage, trials) : map(stage, trials);
        List<FittedStage<double[]>> onFeatures = new ArrayList<>();
        Features features = onFeatures(branch.onFeatures(), map.output(), onFeatures);
        FittedBranch fitted = new FittedBranch(
                given.recipe(),
                cut.layout(),
                cut.get(0).start(),
                cut.samples(),
                Optional.of(UsualSignal.of(cut)),
                onTrials,
                map.step(),
                onFeatures);
        return new BranchFit(fitted, cut, features);
    }

    private FittedClassifier classifier(Classifier stage, Features features) {
        int classes = features.labels().classCount();
        return counted(timed(
                        stage,
                        context -> new Result<>(
                                new FittedClassifier(stage, stage.fit(features, context), classes), features)))
                .step();
    }

    /** Fits stages on trials, adds them to {@code steps}, and returns the trials that come out. */
    private Trials onTrials(List<Stage> stages, Trials input, List<FittedTrialStage> steps) {
        Trials current = input;
        for (Stage stage : stages) {
            Trials trials = current;
            Fit<FittedTrialStage, Trials> fit = shared(stage, trials, context -> {
                FittedTrialStage step = FittedTrialStage.fit(stage, trials, context);
                return new Result<>(step, step.applyToTraining(trials));
            });
            steps.add(fit.step());
            current = fit.output();
        }
        current.list().forEach(trial -> notes.addAll(trial.notes()));
        return current;
    }

    private Fit<FittedStage<Trial>, Features> map(FeatureMap stage, Trials trials) {
        return shared(stage, trials, context -> {
            FeatureMap.Fitted fitted = stage.fit(trials, context);
            FittedStage<Trial> step = FittedStage.of(stage, fitted);
            List<double[]> rows = fitted.heldOut()
                    .map(heldOut -> heldOutRows(stage, heldOut, trials))
                    .orElseGet(() -> Parallel.map(trials.list(), step::apply));
            return new Result<>(step, features(stage, rows, trials.labels(), fitted.kind()));
        });
    }

    /** Fits a classifier of whole trials that ends the pipeline. No stage learns from its scores, so only a few trials are scored. */
    private Fit<FittedStage<Trial>, Features> lastStage(FeatureMap stage, Trials trials) {
        return counted(timed(stage, context -> {
            FittedStage<Trial> step = FittedStage.of(stage, stage.fit(trials, context));
            return new Result<>(step, SampleScores.checked(step, trials, context));
        }));
    }

    private static List<double[]> heldOutRows(Stage stage, Matrix heldOut, Trials trials) {
        if (heldOut.rows() != trials.size() || !heldOut.isFinite()) {
            throw StageFault.of(stage, "did not give finite held-out features for each training trial");
        }
        return List.of(heldOut.toArray());
    }

    private Features onFeatures(List<FeatureTransform> stages, Features input, List<FittedStage<double[]>> steps) {
        Features current = input;
        for (FeatureTransform stage : stages) {
            Features features = current;
            Fit<FittedStage<double[]>, Features> fit = counted(timed(stage, context -> {
                FittedStage<double[]> step = FittedStage.of(stage, stage.fit(features, context));
                List<double[]> rows = Parallel.range(
                        features.size(), i -> step.apply(features.matrix().row(i)));
                return new Result<>(step, features(stage, rows, features.labels(), Features.Kind.VALUES));
            }));
            steps.add(fit.step());
            current = fit.output();
        }
        return current;
    }

    private static Features features(Stage stage, List<double[]> rows, Labels labels, Features.Kind kind) {
        for (double[] row : rows) {
            if (row.length != rows.get(0).length) {
                throw StageFault.of(
                        stage,
                        "returned " + Text.count(rows.get(0).length, "feature") + " for one trial and " + row.length
                                + " for another");
            }
        }
        return Features.of(Matrix.ofRows(rows), labels, kind);
    }

    /** The trials keep the fit, so pipelines and candidates that start alike fit their common stages once. */
    private <S, D> Fit<S, D> shared(Stage stage, Trials trials, Function<Context, Result<S, D>> work) {
        return counted(
                trials.memo().get(List.of(Trainer.class, stage.settings(), seed.value()), () -> timed(stage, work)));
    }

    private <S, D> Fit<S, D> timed(Stage stage, Function<Context, Result<S, D>> work) {
        Context context = Context.of(stage, seed);
        long start = System.nanoTime();
        Result<S, D> result = StageFault.guard(stage, () -> work.apply(context));
        return new Fit<>(result.step(), result.output(), context.notes(), System.nanoTime() - start);
    }

    /** Adds the notes and the time of a fit to those of the pipeline. */
    private <S, D> Fit<S, D> counted(Fit<S, D> fit) {
        notes.addAll(fit.notes());
        nanos += fit.nanos();
        return fit;
    }
}

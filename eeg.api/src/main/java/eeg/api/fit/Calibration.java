package eeg.api.fit;

import eeg.api.cut.CutRecipe;
import eeg.api.cut.CutTrials;
import eeg.api.cut.Selection;
import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.data.Trials;
import eeg.api.plan.StageFault;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Moves a model that was fitted on other people towards a new user's trials. The stages keep what they have learned, so
 * the features keep their meaning, and only those that offer it are moved.
 */
public final class Calibration {
    private final Seed seed;
    private final Set<Note> notes = new LinkedHashSet<>();

    private Calibration(Seed seed) {
        this.seed = seed;
    }

    /** The model for the person whose trials these are. All must be usable. */
    public static FittedPipeline of(FittedPipeline population, Selection own, Seed seed) {
        long start = System.nanoTime();
        Calibration calibration = new Calibration(seed);
        List<BranchFit> fits = population.branches().stream()
                .map(branch -> calibration.branch(branch, own))
                .toList();
        List<FittedBranch> branches = fits.stream().map(BranchFit::branch).toList();
        Features features = through(population.onFeatures(), BranchFit.joined(fits, calibration.notes::add));
        FittedClassifier classifier = calibration.classifier(population.classifier(), features);
        FitReport report = new FitReport(
                List.copyOf(calibration.notes), population.report().choices(), (System.nanoTime() - start) / 1e9);
        return new FittedPipeline(
                population.plan(), own.classes(), branches, population.onFeatures(), classifier, report);
    }

    private BranchFit branch(FittedBranch old, Selection own) {
        CutTrials cut = own.cutBy(old.recipe());
        notes.addAll(cut.notes());
        Trials trials = cut.trials();
        old.check(trials.get(0));
        old.usual().flatMap(usual -> usual.unitWarning(cut.trials())).ifPresent(warning -> {
            throw new InputException(warning + ".");
        });
        List<FittedTrialStage> stages = new ArrayList<>();
        for (FittedTrialStage stage : old.onTrials()) {
            Context context = Context.of(stage.stage(), seed);
            FittedTrialStage moved = stage.calibrated(trials, context);
            stages.add(moved);
            trials = moved.applyToTraining(trials);
            notes.addAll(context.notes());
        }
        // A stream is taken to come at the model's rate, which must now be that of the user's amplifier.
        CutRecipe recipe =
                new CutRecipe(old.recipe().preparation(), old.recipe().input().withRate(own.recordedRate()));
        Optional<UsualSignal> usual = Optional.of(UsualSignal.of(cut.trials()));
        FittedBranch moved = new FittedBranch(
                recipe, old.layout(), old.start(), old.samples(), usual, stages, old.map(), old.onFeatures());
        return new BranchFit(moved, cut.trials(), moved.features(trials));
    }

    private static Features through(List<FittedStage<double[]>> stages, Features features) {
        List<double[]> rows = Parallel.range(
                features.size(),
                i -> FittedBranch.through(stages, features.matrix().row(i)));
        return Features.of(Matrix.ofRows(rows), features.labels());
    }

    private FittedClassifier classifier(FittedClassifier old, Features own) {
        Stage stage = old.stage();
        Context context = Context.of(stage, seed);
        Classifier.Fitted fitted = StageFault.guard(stage, () -> old.fitted().calibrated(own, context))
                .orElseThrow(() -> new InputException(stage.id() + " cannot start from what it learned of other people."
                        + " Train the population model with the preset rhythm, or end its pipeline with transfer."));
        notes.addAll(context.notes());
        return new FittedClassifier(stage, fitted, old.classes());
    }
}

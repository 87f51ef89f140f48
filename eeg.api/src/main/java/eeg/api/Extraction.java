package eeg.api;

import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Trials;
import eeg.api.fit.Trainer;
import eeg.api.plan.Branch;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialTransform;
import eeg.api.text.PipelineParser;
import java.util.List;

/**
 * A pipeline that stops short of a classifier, for looking at or exporting what its stages make. A stage that learns
 * is fitted on all the trials given, so its output is no fair input for a later cross-validation.
 */
public final class Extraction {
    private final Branch branch;

    private Extraction(Branch branch) {
        this.branch = branch;
    }

    /** Reads stages such as {@code bandpass(8,30) | epoch(0.5,3.5)}. Blank text changes nothing. */
    public static Extraction parse(String text, Registry registry) {
        Branch branch = text.isBlank() ? Branch.EMPTY : new PipelineParser(registry::stage).branch(Branch.EMPTY, text);
        for (Stage stage : branch.stages()) {
            if (!stage.settings().open().isEmpty()) {
                throw new InputException(stage.settings() + ": without a classifier nothing can choose "
                        + stage.settings().open().get(0).name() + ". Give it one value.");
            }
        }
        return new Extraction(branch);
    }

    /** Whether the stages go as far as trials, or further. */
    public boolean makesTrials() {
        return branch.preparation().epoch().isPresent() || !branch.onTrials().isEmpty() || makesFeatures();
    }

    /** Whether the stages go as far as features. */
    public boolean makesFeatures() {
        return branch.map().isPresent();
    }

    /** Whether a stage learns from the trials. */
    public boolean learns() {
        return !branch.onFeatures().isEmpty()
                || branch.onTrials().stream().anyMatch(stage -> !(stage instanceof TrialTransform.Fixed))
                || branch.map()
                        .filter(map -> !(map instanceof FeatureMap.Fixed))
                        .isPresent();
    }

    /** One subject's runs after the stages ahead of {@code epoch}, with all channels unless a stage selects some. */
    public List<Recording> recordings(List<Recording> runs) {
        return StageException.reporting(() -> branch.preparation().preprocess(runs));
    }

    /** The part of a data set whose trials stay within their segments. */
    public Dataset usable(Dataset data) {
        return data.usableAfter(List.of(branch.preparation()));
    }

    /** The {@link #usable} trials after all stages ahead of the feature map. */
    public Trials trials(Dataset data) {
        return StageException.reporting(() -> Trainer.trials(branch, cut(data)));
    }

    /** The features of the {@link #usable} trials. */
    public Features features(Dataset data) {
        if (!makesFeatures()) {
            throw new InputException("these stages make no features. End them with a feature map, such as logvar.");
        }
        return StageException.reporting(() -> Trainer.features(branch, cut(data)));
    }

    private Trials cut(Dataset data) {
        return usable(data).selection().cutFor(branch.preparation()).trials();
    }
}

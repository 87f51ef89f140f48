package eeg.api;

import eeg.api.data.Features;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Trials;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialTransform;
import java.util.ArrayList;
import java.util.List;

/**
 * A pipeline that stops short of a classifier, for looking at or exporting what its stages make. A stage that learns
 * is fitted on all the trials given, so its output is no fair input for a later cross-validation.
 */
public final class Extraction {
    private final Chain chain;

    private Extraction(Chain chain) {
        this.chain = chain;
    }

    /** Reads stages such as {@code bandpass(8,30) | epoch(0.5,3.5)}. Blank text changes nothing. */
    public static Extraction parse(String text, Registry registry) {
        Chain chain = text.isBlank() ? Chain.EMPTY : new PipelineParser(registry).chain(Chain.EMPTY, text);
        for (Stage stage : chain.stages()) {
            if (!stage.settings().open().isEmpty()) {
                throw new InputException(stage.settings() + ": without a classifier nothing can choose "
                        + stage.settings().open().get(0).name() + ". Give it one value.");
            }
        }
        return new Extraction(chain);
    }

    /** Whether the stages go as far as trials, or further. */
    public boolean makesTrials() {
        return chain.front().epoch().isPresent() || !chain.onTrials().isEmpty() || makesFeatures();
    }

    /** Whether the stages go as far as features. */
    public boolean makesFeatures() {
        return chain.map().isPresent();
    }

    /** Whether a stage learns from the trials. */
    public boolean learns() {
        return !chain.onFeatures().isEmpty()
                || chain.onTrials().stream().anyMatch(stage -> !(stage instanceof TrialTransform.Fixed))
                || chain.map().filter(map -> !(map instanceof FeatureMap.Fixed)).isPresent();
    }

    /** One subject's runs after the stages ahead of {@code epoch}, with all channels unless a stage selects some. */
    public List<Recording> recordings(List<Recording> runs) {
        return chain.front().preprocess(runs);
    }

    /** The part of a data set whose trials stay within their segments. */
    public Dataset usable(Dataset data) {
        return data.usableBy(List.of(data.intake(chain.front())));
    }

    /** The {@link #usable} trials after all stages ahead of the feature map. */
    public Trials trials(Dataset data) {
        Trials cut = usable(data).trials(data.intake(chain.front()));
        return new Trainer(new Seed(0)).onTrials(chain.onTrials(), cut, new ArrayList<>());
    }

    /** The features of the {@link #usable} trials. */
    public Features features(Dataset data) {
        if (!makesFeatures()) {
            throw new InputException("these stages make no features. End them with a feature map, such as logvar.");
        }
        return new Trainer(new Seed(0)).features(chain, trials(data));
    }
}

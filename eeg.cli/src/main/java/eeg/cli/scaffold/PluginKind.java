package eeg.cli.scaffold;

import eeg.api.audit.Check;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.evaluate.Artefact;
import eeg.api.evaluate.FoldScheme;
import eeg.api.evaluate.Metric;
import eeg.api.read.DataSource;
import eeg.api.read.RecordingReader;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Preset;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.TrialClassifier;
import eeg.api.stage.TrialTransform;
import java.util.List;

/**
 * A kind of service, and the small provider that a new plugin of that kind starts with.
 *
 * @param id its name in {@code eeg methods}
 * @param provider the class of that provider, and the name of its template
 * @param accessor the method by which the service's contract asks for a provider; empty if the test has its own template
 * @param use the arguments of a command that uses the provider, with %s for its id
 */
public record PluginKind(String id, Class<?> service, String provider, String accessor, String use) {
    private static final String EVALUATE = "evaluate S001 --classes T1=left,T2=right ";
    private static final String TRIALS = "bandpass(8,30) | epoch(0.5,3.5) | ";

    /** Every kind, in the order of the data's way. */
    public static final List<PluginKind> ALL = List.of(
            new PluginKind("data-set", DataSource.class, "LabData", "", "fetch %s --subjects 1"),
            new PluginKind("reader", RecordingReader.class, "LogReader", "", "info recording.log"),
            stage("preprocessor", Preprocessor.class, "Limit", "%s | " + TRIALS + "csp | logvar | lda"),
            stage("trial-transform", TrialTransform.class, "Detrend", TRIALS + "%s | csp | logvar | lda"),
            stage("spatial-filter", SpatialFilter.class, "StrongestAxes", TRIALS + "%s | logvar | lda"),
            stage("feature-map", FeatureMap.class, "LineLength", TRIALS + "csp | %s | lda"),
            stage("feature-transform", FeatureTransform.class, "MedianCentre", TRIALS + "csp | logvar | %s | lda"),
            stage("classifier", Classifier.class, "NearestMean", TRIALS + "csp | logvar | %s"),
            stage("trial-classifier", TrialClassifier.class, "NearestTemplate", "bandpass(0.5,7) | epoch(0,1.5) | %s"),
            new PluginKind("preset", Preset.Provider.class, "LabPresets", "", EVALUATE + "--preset %s"),
            new PluginKind("contamination", Artefact.class, "Hum", "artefact", EVALUATE + "--contaminate %s"),
            new PluginKind("fold-scheme", FoldScheme.class, "Forward", "scheme", EVALUATE + "--cv %s"),
            new PluginKind("metric", Metric.class, "WorstRecall", "metric", EVALUATE + "--metric %s"),
            new PluginKind("check", Check.class, "FewTrials", "", EVALUATE.strip()));

    private static PluginKind stage(String id, Class<?> service, String provider, String pipeline) {
        return new PluginKind(id, service, provider, "stage", EVALUATE + "--pipeline '" + pipeline + "'");
    }

    /** The kind of an id, or an error that lists them. */
    public static PluginKind of(String id) {
        List<String> ids = ALL.stream().map(PluginKind::id).toList();
        if (!ids.contains(id)) {
            throw new InputException("there is no kind '" + id + "'." + Text.suggestion(id, ids) + " The kinds are "
                    + String.join(", ", ids) + ".");
        }
        return ALL.get(ids.indexOf(id));
    }
}

/** Three methods for eeg. The same classes are named in META-INF/services, for applications on the class path. */
module com.example.plugin {
    requires eeg.api;

    provides eeg.api.stage.SpatialFilter with
            com.example.plugin.PrincipalAxes;
    provides eeg.api.stage.FeatureMap with
            com.example.plugin.Hjorth;
    provides eeg.api.stage.Classifier with
            com.example.plugin.NaiveBayes;
}

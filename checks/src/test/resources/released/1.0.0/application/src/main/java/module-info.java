/** An application that classifies its own arrays. */
module com.example.application {
    requires eeg.classify;
    requires eeg.preprocess;
    requires eeg.spatial;
}

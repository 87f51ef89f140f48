/** Files in and out: recordings, their side files, data set folders and models. */
@org.jspecify.annotations.NullMarked
module eeg.io {
    requires static transitive org.jspecify;
    requires transitive eeg.api;
    requires com.fasterxml.jackson.core;

    exports eeg.io;

    provides eeg.api.read.RecordingReader with
            eeg.io.edf.EdfReader;
}

/** Files in and out: recordings, their side files, data set folders and models. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // eeg.cli is built later
module eeg.io {
    requires static transitive org.jspecify;
    requires transitive eeg.api;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires io.jhdf;

    // jHDF is an automatic module, so it cannot ask for what it needs.
    requires com.ning.compress.lzf;
    requires org.apache.commons.lang3;
    requires org.slf4j;

    exports eeg.io;
    exports eeg.io.common to
            eeg.cli;
    exports eeg.io.fetch to
            eeg.cli;

    provides eeg.api.read.DataSource with
            eeg.io.fetch.MotorImagerySet;
    provides eeg.api.read.RecordingReader with
            eeg.io.bci2000.Bci2000Reader,
            eeg.io.brainvision.BrainVisionReader,
            eeg.io.edf.EdfReader,
            eeg.io.fif.FifReader,
            eeg.io.gdf.GdfReader,
            eeg.io.matlab.MatReader,
            eeg.io.numpy.NumpyReader,
            eeg.io.table.TableReader,
            eeg.io.xdf.XdfReader;
}

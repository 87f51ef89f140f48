package eeg.testkit;

import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * What is asked of a {@link RecordingReader}. It is declared as a service, knows its own files and no others, and gives
 * the same finite samples on every read and thread. It leaves the file alone, and meets an empty, cut or foreign file
 * with an {@link eeg.api.data.InputException} or {@link java.io.IOException}.
 */
public interface ReaderContract {
    /** The reader to test. */
    RecordingReader reader();

    /** A small, sound file of its format. Files beside it with the same name before the last dot belong to it. */
    Path sample();

    /** The options that the sample needs. */
    default ReadOptions options() {
        return ReadOptions.none();
    }

    /** One test for each clause of the contract. */
    @TestFactory
    default Stream<DynamicTest> contract(@TempDir Path scratch) {
        return new ReaderChecks(reader(), sample(), options(), scratch).all();
    }
}

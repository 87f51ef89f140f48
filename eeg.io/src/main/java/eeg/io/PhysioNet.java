package eeg.io;

import eeg.api.read.DataSource;
import eeg.io.fetch.Fetcher;
import eeg.io.fetch.MotorImagerySet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Downloads the EEG Motor Movement/Imagery Dataset of Schalk, McFarland, Hinterberger, Birbaumer and Wolpaw (2004).
 * Every file is checked against the published checksums, and a download that broke off is resumed.
 *
 * <p>The environment's {@code https_proxy}, {@code http_proxy} and {@code no_proxy} are honoured. Java sends a password
 * to a proxy for HTTPS only if the application has emptied the system property
 * {@code jdk.http.auth.tunneling.disabledSchemes} before its first connection.
 */
public final class PhysioNet {
    /** Where the data set is published. */
    public static final String ADDRESS = MotorImagerySet.ADDRESS;

    /**
     * A file that is in place and has the right checksum.
     *
     * @param downloaded false if it was there already
     */
    public record Fetched(Path file, boolean downloaded) {}

    private final Fetcher fetcher;

    PhysioNet(Fetcher fetcher) {
        this.fetcher = fetcher;
    }

    /** The data set at {@link #ADDRESS}, or at a mirror with the same files. */
    public static PhysioNet at(String address) {
        return new PhysioNet(Fetcher.of(new MotorImagerySet(), address));
    }

    /** The runs of a task such as "imagined-left-right", or of several with commas between them. */
    public static List<Integer> runsOf(String task) {
        return MotorImagerySet.runsOf(task);
    }

    /**
     * Puts these runs (1 to 14) of these subjects (1 to 109) into a folder, as S001/S001R03.edf and so on.
     *
     * @param progress gets the share that is done
     * @throws IOException if the server cannot be reached, or keeps sending wrong data
     */
    public List<Fetched> fetch(List<Integer> subjects, List<Integer> runs, Path folder, DoubleConsumer progress)
            throws IOException {
        if (runs.isEmpty()) {
            return List.of(); // a request without runs would mean all of them
        }
        return fetcher.fetch(new DataSource.Request(subjects, runs, Optional.empty()), folder, progress).stream()
                .map(placed -> new Fetched(placed.file(), placed.downloaded()))
                .toList();
    }
}

package eeg.io;

import eeg.api.data.InputException;
import eeg.io.fetch.Download;
import eeg.io.fetch.Proxies;
import eeg.io.folder.PhysioNetRun;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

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
    public static final String ADDRESS = "https://physionet.org/files/eegmmidb/1.0.0/";

    private static final int SUBJECTS = 109;
    private static final String SUMS = "SHA256SUMS.txt";

    /**
     * A file that is in place and has the right checksum.
     *
     * @param downloaded false if it was there already
     */
    public record Fetched(Path file, boolean downloaded) {}

    private final URI base;
    private final Download download;

    PhysioNet(URI base, Duration pause, Map<String, String> environment) {
        this.base = base;
        this.download = new Download(pause, new Proxies(environment));
    }

    /** The data set at {@link #ADDRESS}, or at a mirror with the same files. */
    public static PhysioNet at(String address) {
        String problem = "'" + address + "' is no web address. Give one that starts with https:// or http://.";
        try {
            URI base = new URI(address.endsWith("/") ? address : address + "/");
            if (base.getHost() == null
                    || base.getPort() > 65_535
                    || !List.of("http", "https").contains(String.valueOf(base.getScheme()))) {
                throw new InputException(problem);
            }
            return new PhysioNet(base, Duration.ofMillis(500), System.getenv());
        } catch (URISyntaxException e) {
            throw new InputException(problem, e);
        }
    }

    /** The runs of a task such as "imagined-left-right", or of several with commas between them. */
    public static List<Integer> runsOf(String task) {
        List<String> tasks = PhysioNetRun.tasks(task);
        return IntStream.rangeClosed(1, PhysioNetRun.RUNS)
                .filter(run -> tasks.contains(new PhysioNetRun("", run).task()))
                .boxed()
                .toList();
    }

    /**
     * Puts these runs (1 to 14) of these subjects (1 to 109) into a folder, as S001/S001R03.edf and so on.
     *
     * @param progress gets the share that is done
     * @throws IOException if the server cannot be reached, or keeps sending wrong data
     */
    public List<Fetched> fetch(List<Integer> subjects, List<Integer> runs, Path folder, DoubleConsumer progress)
            throws IOException {
        check(subjects, "subject", SUBJECTS);
        check(runs, "run", PhysioNetRun.RUNS);
        List<String> names = subjects.stream()
                .flatMap(s -> runs.stream().map(r -> String.format(Locale.ROOT, "S%03d/S%03dR%02d.edf", s, s, r)))
                .distinct()
                .toList();
        Map<String, String> sums = checksums();
        for (String name : names) {
            if (!sums.containsKey(name)) {
                throw new IOException(base.resolve(SUMS) + ": it has no checksum for " + name + ". Check the address.");
            }
        }
        List<Fetched> fetched = new ArrayList<>();
        for (String name : names) {
            Path file = folder.resolve(name);
            String sum = sums.getOrDefault(name, "");
            boolean needed = !Download.matches(file, sum);
            if (needed) {
                download.file(
                        base.resolve(name),
                        file,
                        sum,
                        share -> progress.accept((fetched.size() + share) / names.size()));
            }
            fetched.add(new Fetched(file, needed));
            progress.accept((double) fetched.size() / names.size());
        }
        return fetched;
    }

    private static void check(List<Integer> numbers, String noun, int most) {
        for (int number : numbers) {
            if (number < 1 || number > most) {
                throw new InputException("there is no " + noun + " " + number + ". Choose from 1 to " + most + ".");
            }
        }
    }

    private Map<String, String> checksums() throws IOException {
        Map<String, String> sums = new HashMap<>();
        download.text(base.resolve(SUMS))
                .lines()
                .map(line -> line.strip().split("\\s+\\*?(?:\\./)?", 2))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> sums.put(parts[1], parts[0]));
        return sums;
    }
}

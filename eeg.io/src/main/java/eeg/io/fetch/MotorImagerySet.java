package eeg.io.fetch;

import eeg.api.read.DataSource;
import eeg.io.folder.PhysioNetRun;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** PhysioNet's EEG Motor Movement/Imagery Dataset (Schalk, McFarland, Hinterberger, Birbaumer and Wolpaw 2004). */
public final class MotorImagerySet implements DataSource {
    public static final String ADDRESS = "https://physionet.org/files/eegmmidb/1.0.0/";

    private static final int SUBJECTS = 109;
    private static final String SUMS = "SHA256SUMS.txt";

    @Override
    public String id() {
        return "physionet";
    }

    @Override
    public String summary() {
        return "The EEG Motor Movement/Imagery Dataset: 109 subjects with 14 runs each";
    }

    @Override
    public String citation() {
        return "Schalk et al., IEEE TBME 51(6), 2004, and PhysioNet as Goldberger et al., 2000";
    }

    @Override
    public URI address() {
        return URI.create(ADDRESS);
    }

    @Override
    public String folder() {
        return "eegmmidb";
    }

    @Override
    public long largestFile() {
        return 64 << 20;
    }

    @Override
    public List<RemoteFile> files(Request request, Server server) throws IOException {
        request.requireWithin(SUBJECTS, PhysioNetRun.RUNS);
        List<Integer> runs = runs(request);
        Map<String, String> sums = checksums(server);
        List<RemoteFile> files = new ArrayList<>();
        for (int subject : request.subjects()) {
            for (int run : runs) {
                String path = String.format(Locale.ROOT, "S%03d/S%03dR%02d.edf", subject, subject, run);
                String sum = sums.get(path);
                if (sum == null) {
                    throw new IOException(SUMS + " has no checksum for " + path + ". Check the address.");
                }
                files.add(new RemoteFile(path, sum));
            }
        }
        return files;
    }

    private static List<Integer> runs(Request request) {
        if (request.task().isEmpty()) {
            return request.runs().isEmpty() ? allRuns().boxed().toList() : request.runs();
        }
        Set<Integer> runs = new TreeSet<>(runsOf(request.task().get()));
        runs.addAll(request.runs());
        return List.copyOf(runs);
    }

    /** The runs of a task such as "imagined-left-right", or of several with commas between them. */
    public static List<Integer> runsOf(String task) {
        List<String> tasks = PhysioNetRun.tasks(task);
        return allRuns()
                .filter(run -> tasks.contains(new PhysioNetRun("", run).task()))
                .boxed()
                .toList();
    }

    private static IntStream allRuns() {
        return IntStream.rangeClosed(1, PhysioNetRun.RUNS);
    }

    private static Map<String, String> checksums(Server server) throws IOException {
        Map<String, String> sums = new HashMap<>();
        server.text(SUMS)
                .lines()
                .map(line -> line.strip().split("\\s+\\*?(?:\\./)?", 2))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> sums.put(parts[1], parts[0]));
        return sums;
    }
}

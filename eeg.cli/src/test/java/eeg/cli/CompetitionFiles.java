package eeg.cli;

import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.bench.simulate.Simulation;
import eeg.math.Matrix;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Simulated recordings in the layouts of two competition sets that are too large to be at hand. */
final class CompetitionFiles {
    private static final List<String> CHANNELS =
            List.of("Fz", "FC3", "FCz", "FC4", "C3", "Cz", "C4", "CP3", "CP4", "Pz");
    private static final int RATE = 100;
    private static final Simulation SIMULATION =
            Simulation.standard().withChannels(CHANNELS).withRate(RATE).withEffect(2);

    private CompetitionFiles() {}

    /** Set IVa of competition III: the second half of the labels is withheld, and stands in a file of its own. */
    static void setIva(Path folder, String subject) throws IOException {
        Recording run =
                SIMULATION.withRuns(1).withTrialsPerRun(32).runs(subject).get(0);
        Matrix samples = run.segments().get(0).signal().toMatrix();
        List<Event> cues = cues(run);
        int[] truth = cues.stream().mapToInt(cue -> 1 + movement(cue)).toArray();
        byte[] marks = MatBytes.struct(
                "mrk",
                Map.of(
                        "pos", MatBytes.row("", cues.stream().mapToDouble(cue -> 1 + Math.rint(cue.onset() * RATE))),
                        "y", MatBytes.row("", IntStream.range(0, 32).mapToDouble(i -> i < 16 ? truth[i] : Double.NaN)),
                        "className", MatBytes.texts(List.of("right", "foot"))));
        byte[] info = MatBytes.struct(
                "nfo", Map.of("fs", MatBytes.row("", DoubleStream.of(RATE)), "clab", MatBytes.texts(CHANNELS)));
        Files.write(
                folder.resolve("data_set_IVa_" + subject + ".mat"),
                MatBytes.file(MatBytes.shorts("cnt", samples.times(10).transpose()), marks, info));
        Files.write(
                folder.resolve("true_labels_" + subject + ".mat"),
                MatBytes.file(
                        MatBytes.row("true_y", Arrays.stream(truth).asDoubleStream()),
                        MatBytes.row("test_idx", IntStream.rangeClosed(17, 32).asDoubleStream())));
    }

    /** Set 2a of competition IV: four classes on a training day, and unknown cues on a second, with their labels. */
    static void set2a(Path folder, String subject) throws IOException {
        List<Recording> days =
                SIMULATION.withClasses(4).withRuns(2).withTrialsPerRun(32).runs(subject);
        Files.write(folder.resolve(subject + "T.gdf"), gdf(days.get(0), true));
        Files.write(folder.resolve(subject + "E.gdf"), gdf(days.get(1), false));
        Files.write(
                folder.resolve(subject + "E.mat"),
                MatBytes.file(
                        MatBytes.row("classlabel", cues(days.get(1)).stream().mapToDouble(cue -> 1 + movement(cue)))));
    }

    /** GDF 2 with one float a channel in each record, and a "trial start" 0.5 s ahead of each cue. */
    private static byte[] gdf(Recording run, boolean labelled) {
        Matrix samples = run.segments().get(0).signal().toMatrix();
        List<Event> cues = cues(run);
        int n = samples.rows();
        ByteBuffer out = ByteBuffer.allocate(256 * (n + 1) + 4 * n * samples.columns() + 8 + 12 * cues.size())
                .order(ByteOrder.LITTLE_ENDIAN);
        out.put("GDF 2.10".getBytes(StandardCharsets.US_ASCII))
                .putLong(184, n + 1L)
                .putLong(236, samples.columns());
        out.putInt(244, 1).putInt(248, RATE).putInt(252, n);
        for (int c = 0; c < n; c++) {
            out.put(256 + 16 * c, ("EEG-" + CHANNELS.get(c)).getBytes(StandardCharsets.US_ASCII));
            out.putShort(256 + 102 * n + 2 * c, (short) 4275);
            for (int limit = 0; limit < 4; limit++) {
                out.putDouble(256 + (104 + 8 * limit) * n + 8 * c, limit % 2 == 0 ? -3000 : 3000);
            }
            out.putInt(256 + 216 * n + 4 * c, 1).putInt(256 + 220 * n + 4 * c, 16);
        }
        out.position(256 * (n + 1));
        Arrays.stream(samples.transpose().flatten()).forEach(value -> out.putFloat((float) value));
        out.putInt(1 | (2 * cues.size()) << 8).putFloat(RATE);
        cues.forEach(cue -> out.putInt(run.layout().samples(cue.onset() - 0.5) + 1)
                .putInt(run.layout().samples(cue.onset()) + 1));
        cues.forEach(cue -> out.putShort((short) 768).putShort((short) (labelled ? 769 + movement(cue) : 783)));
        return out.array();
    }

    private static List<Event> cues(Recording run) {
        return run.events().stream().filter(event -> movement(event) >= 0).toList();
    }

    private static int movement(Event event) {
        return List.of("left", "right", "feet", "tongue").indexOf(event.label());
    }
}

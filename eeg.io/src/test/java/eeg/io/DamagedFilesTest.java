package eeg.io;

import static eeg.io.BinaryFiles.cells;
import static eeg.io.BinaryFiles.doubles;
import static eeg.io.BinaryFiles.eeglab;
import static eeg.io.BinaryFiles.gdf;
import static eeg.io.BinaryFiles.mat;
import static eeg.io.BinaryFiles.npy;
import static eeg.io.BinaryFiles.npz;
import static eeg.io.BinaryFiles.row;
import static eeg.io.BinaryFiles.shorts;
import static eeg.io.BinaryFiles.struct;
import static eeg.io.BinaryFiles.text;
import static eeg.io.BinaryFiles.vhdr;
import static eeg.io.BinaryFiles.xdf;
import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.inputs;
import static eeg.io.Fixtures.latin;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import com.sun.management.UnixOperatingSystemMXBean;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is cut or corrupted, the outcome is finite samples or the reader's own error, soon and cheaply. */
class DamagedFilesTest {
    private static final int ROUNDS = Integer.getInteger("eeg.damage.rounds", 250);
    private static final long HEAP_BYTES = 256L << 20;
    private static final List<String> OWN_RATE =
            List.of("xdf", "xdfz", "codes", "openbci", "brainflow", "emotiv", "testbench", "openvibe", "dated");
    private static final List<byte[]> EXTREMES = Stream.of(
                    "\u00ff\u00ff\u00ff\u007f",
                    "\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff",
                    "\0\0\0\0",
                    "\0\0\0\1",
                    "99999999",
                    "-1",
                    "1e308",
                    "NaN",
                    "\"",
                    "\n",
                    ",",
                    "0")
            .map(Fixtures::latin)
            .toList();

    @TempDir
    Path dir;

    /** The first file is the one to open; any of them gets damaged. */
    private static Map<String, byte[]> files(String format) {
        String table = "%Sample Rate = 10 Hz\ntime,C3,C4,marker\n0,1.5,2,\n0.1,2.5,3,a\n0.2,3,1,\n0.3,4,2,b\n";
        byte[] trials = npy("4, 2, 10", false, 80, i -> i);
        return new TreeMap<>(
                switch (format) {
                    case "edf" ->
                        Map.of(
                                "a.edf",
                                new EdfFile(2)
                                        .reserved("EDF+D")
                                        .signal("C3", "uV", 10)
                                        .signal("EMG", "mV", 4)
                                        .annotations("+0||~+1^1|a|~", "+3||~")
                                        .bytes());
                    case "bdf" ->
                        Map.of(
                                "a.bdf",
                                new EdfFile(2)
                                        .bdf()
                                        .signal("C3", "uV", 10)
                                        .signal("Status", "", 10)
                                        .bytes());
                    case "gdf1", "gdf2" ->
                        Map.of(
                                "a.gdf",
                                gdf(format.equals("gdf1"), 20, Fixtures::value, 1, 768, 1, 1023, 5, 769, 9, 32766));
                    case "vhdr", "ascii" ->
                        Map.of(
                                "a.vhdr",
                                latin(vhdr(format.equals("ascii") ? "DataFormat=ASCII" : "DataPoints=3")),
                                "run.eeg",
                                latin("1 2\n3 4\n5 6\n"),
                                "run.vmrk",
                                latin("[Marker Infos]\nMk1=New Segment,,2,1,0\n"));
                    case "set" -> Map.of("a.set", eeglab(doubles("", i -> i, 2, 20)));
                    case "fdt" -> Map.of("a.set", eeglab(text("", "b.fdt")), "b.fdt", new byte[160]);
                    case "mat", "mat7" ->
                        Map.of(
                                "a.mat",
                                mat(
                                        format.equals("mat7"),
                                        doubles("X", i -> i, 10, 2, 4),
                                        row("y", 1, 2, 1, 2),
                                        cells("clab", text("", "C3"), text("", "C4"))));
                    case "mat73" -> Map.of("a.mat", version73());
                    case "berlin" ->
                        Map.of(
                                "a.mat",
                                mat(
                                        false,
                                        shorts("cnt", 9, 1),
                                        struct("mrk", "pos,y", row("", 1, 5), row("", 2, 1)),
                                        struct("nfo", "fs,clab", row("", 10), cells("", text("", "C3")))));
                    case "npy" -> Map.of("a.npy", trials, "a_labels.csv", latin("label\n1\n2\n1\n2\n"));
                    case "npz" -> Map.of("a.npz", npz(Map.of("X", trials, "y", npy("4,", false, 4, i -> i % 2))));
                    case "fif" ->
                        Map.of(
                                "a.fif",
                                        FifFile.measurement()
                                                .annotation(1, 1, "BAD_ACQ_SKIP")
                                                .open(FifFile.RAW)
                                                .ints(208, 5)
                                                .buffer(0)
                                                .ints(301, 1)
                                                .buffer(10)
                                                .next("b.fif")
                                                .end(),
                                "b.fif",
                                        FifFile.measurement()
                                                .open(FifFile.RAW)
                                                .buffer(20)
                                                .end(),
                                "a_eve.fif", FifFile.eventList(6, 0, 1, 9, 0, 2));
                    case "epochs" -> Map.of("a-epo.fif", FifFile.epochs(-2, -1));
                    case "gzip" -> Map.of("a-epo.fif.gz", FifFile.gzip(FifFile.epochs(-2, -1)));
                    case "bci2000" -> Map.of("a.dat", Bci2000Test.usual("float32"));
                    case "fieldtrip" -> Map.of("a.mat", mat(false, FieldTripTest.raw("data")));
                    case "mat4" -> Map.of("a.mat", ArrayLayoutsTest.version4(ByteOrder.LITTLE_ENDIAN));
                    case "pickle" -> Map.of("a.npy", PickleTest.dictionary());
                    case "xdf" -> Map.of("a.xdf", xdf(1));
                    case "xdfz" -> Map.of("a.xdfz", numericMarkers().packed());
                    case "codes" -> Map.of("a.xdf", numericMarkers().bytes());
                    case "openbci" -> Map.of("a.txt", latin(HeadsetFiles.openBci(70)));
                    case "brainflow" -> Map.of("a.csv", latin(HeadsetFiles.brainFlow(60, 4, 6, 256)));
                    case "emotiv" -> Map.of("a.csv", latin(HeadsetFiles.emotivPro(60)));
                    case "testbench" -> Map.of("a.csv", latin(HeadsetFiles.testBench(60)));
                    case "openvibe" -> Map.of("a.csv", latin(HeadsetFiles.openVibe(60)));
                    case "dated" ->
                        Map.of(
                                "a.csv",
                                latin(HeadsetFiles.museLsl(70)),
                                "a_events.csv",
                                latin("onset,duration,description\n2024-03-05 10:15:00.125,0.1,a\n"));
                    case "csv" ->
                        Map.of(
                                "a.csv",
                                latin(table),
                                "a_events.csv",
                                latin("onset,duration,label\n0.1,0,a\n0.2,1,\"b\"\n"));
                    default -> throw new IllegalArgumentException(format);
                });
    }

    private static XdfBuilder numericMarkers() {
        return new XdfBuilder()
                .stream("EEG", "lab", 100, 70, i -> 5 + i / 100.0, Wave::at, "C3", "Trigger").offset(1).stream(
                        "Markers", "lab", 100, 20, i -> 5 + i / 100.0, (c, i) -> i / 8, "code");
    }

    private static byte[] version73() {
        try {
            Path file = Files.createTempFile("fixture", ".mat");
            try (io.jhdf.WritableHdfFile hdf = io.jhdf.HdfFile.write(file)) {
                hdf.putDataset("X", new double[4][2][10]);
                hdf.putDataset("y", new double[][] {{1, 2, 1, 2}});
            }
            byte[] bytes = Files.readAllBytes(file);
            Files.delete(file);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "edf",
                "bdf",
                "gdf1",
                "gdf2",
                "vhdr",
                "ascii",
                "set",
                "fdt",
                "mat",
                "mat7",
                "mat73",
                "berlin",
                "fif",
                "epochs",
                "gzip",
                "bci2000",
                "fieldtrip",
                "mat4",
                "pickle",
                "npy",
                "npz",
                "xdf",
                "xdfz",
                "codes",
                "csv",
                "openbci",
                "brainflow",
                "emotiv",
                "testbench",
                "openvibe",
                "dated"
            })
    void giveAResultOrTheReadersOwnError(String format) throws IOException {
        Map<String, byte[]> files = files(format);
        List<String> names = List.copyOf(files.keySet());
        files.forEach((name, bytes) -> write(dir.resolve(name), bytes));
        Path main = dir.resolve(names.get(0));
        Inputs inputs = OWN_RATE.contains(format) ? inputs() : inputs("rate", 10);
        assertThat(inputs.read(main).samples()).isPositive();
        var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        SplittableRandom random = new SplittableRandom(format.hashCode());
        int refused = 0;
        long open = openFiles();
        for (int round = 0; round < ROUNDS; round++) {
            String name = names.get(random.nextInt(names.size()));
            replace(dir.resolve(name), damage(files.get(name), random));
            long time = thread.getCurrentThreadCpuTime();
            long allocated = thread.getCurrentThreadAllocatedBytes();
            try {
                Recording run = (round % 2 == 0 ? inputs : inputs()).read(main);
                for (int c = 0; c < run.layout().size(); c++) {
                    assertThat(Arrays.stream(channel(run, c)).allMatch(Double::isFinite))
                            .as("round %d", round)
                            .isTrue();
                }
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(dir.toString());
                refused++;
            }
            assertThat(Duration.ofNanos(thread.getCurrentThreadCpuTime() - time))
                    .as("round %d", round)
                    .isLessThan(Duration.ofSeconds(1));
            assertThat(thread.getCurrentThreadAllocatedBytes() - allocated)
                    .as("round %d", round)
                    .isLessThan(HEAP_BYTES);
            replace(dir.resolve(name), files.get(name));
        }
        assertThat(refused).isPositive();
        assertThat(openFiles()).as("files left open").isLessThan(open + 5);
    }

    private static long openFiles() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                ? unix.getOpenFileDescriptorCount()
                : 0;
    }

    /** Some file systems flush a file that is overwritten, which is slow. */
    private static void replace(Path file, byte[] bytes) throws IOException {
        Files.delete(file);
        Files.write(file, bytes);
    }

    private static byte[] damage(byte[] sound, SplittableRandom random) {
        if (random.nextInt(4) == 0) {
            return Arrays.copyOf(sound, random.nextInt(sound.length));
        }
        byte[] bytes = sound.clone();
        for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 1024));
            byte[] patch = random.nextBoolean()
                    ? new byte[] {(byte) random.nextInt(256)}
                    : EXTREMES.get(random.nextInt(EXTREMES.size()));
            System.arraycopy(patch, 0, bytes, at, Math.min(patch.length, bytes.length - at));
        }
        return bytes;
    }
}

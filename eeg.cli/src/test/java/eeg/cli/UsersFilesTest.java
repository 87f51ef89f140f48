package eeg.cli;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Recording;
import eeg.io.Inputs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults that users of other tools report, from the file to the result. */
class UsersFilesTest {
    private static final String PIPELINE = "bandpass(8,30) | epoch(0,1) | logvar | lda";

    @TempDir
    Path dir;

    /** A minute with a cue every 2 s, after which the 12 Hz rhythm is in C3 for "a" and in C4 for "b". */
    private Path run(String name, int rate, DoubleUnaryOperator offset) throws IOException {
        SplittableRandom random = new SplittableRandom(name.hashCode());
        StringBuilder text = new StringBuilder("time,C3 (uV),C4 (uV),EOG (uV),marker\n");
        for (int i = 0; i < 60 * rate; i++) {
            double time = (double) i / rate;
            boolean a = i / (2 * rate) % 2 == 0;
            double rhythm = 10 * Math.sin(2 * Math.PI * 12 * time);
            text.append(time);
            for (double value : new double[] {a ? rhythm : 0, a ? 0 : rhythm, 0}) {
                text.append(',').append((float) (value + random.nextDouble(-1, 1) + offset.applyAsDouble(time)));
            }
            text.append(i % (2 * rate) != rate / 2 ? ",\n" : a ? ",a\n" : ",b\n");
        }
        return Files.writeString(dir.resolve(name + ".csv"), text);
    }

    private Path run(String name) throws IOException {
        return run(name, 128, time -> 0);
    }

    private static Call evaluate(Object inputs, String pipeline, Object... more) {
        return eeg("evaluate", inputs, "--classes", "a,b", "--pipeline", pipeline, "--json", List.of(more));
    }

    private static String cues(int step, String... labels) {
        return "onset,label\n"
                + IntStream.range(0, 30)
                        .filter(i -> i % step == 0)
                        .boxed()
                        .flatMap(i -> Stream.of(labels)
                                .map(label ->
                                        (2 * i + 0.5) + "," + (label.isEmpty() ? "ab".charAt(i % 2) : label) + "\n"))
                        .collect(Collectors.joining());
    }

    @Test
    void twoRunsTwentyMillivoltsApartWithNanBetweenLeaveNoArtefact() throws IOException {
        Path file = run("joined", 128, time -> time < 29.8 ? 0 : time < 30 ? Double.NaN : 20_000);
        Path filtered = dir.resolve("filtered.npz");
        assertThat(eeg("export", file, "--pipeline", "bandpass(8,30)", "--to", filtered)
                        .exit())
                .isZero();
        Recording back = Inputs.standard().read(filtered);
        assertThat(back.segments())
                .hasSize(2)
                .allSatisfy(segment -> assertThat(Arrays.stream(segment.signal().read(0)[0])
                                .map(Math::abs)
                                .max()
                                .orElseThrow())
                        .isLessThan(20));
        assertThat(evaluate(file, PIPELINE, "--cv", "1x5").numbers("accuracy")).containsOnly(1.0);
    }

    @Test
    void aMissingClassPointsToTheColumnThatMayHoldIt() throws IOException {
        Path file = run("run");
        Files.writeString(file, Files.readString(file).replace("marker", "hand"));
        assertThat(evaluate(file, PIPELINE).err()).contains("no event 'a'", "hand", "--marker");
    }

    @Test
    void eventsMayShareASampleButClassesMayNot() throws IOException {
        Path file = run("run");
        Path events = Files.writeString(dir.resolve("cues.csv"), cues(1, "beep", "", "cross"));
        assertThat(evaluate(file, PIPELINE, "--events", events, "--cv", "1x5").numbers("trials"))
                .containsOnly(30.0);
        Files.writeString(events, cues(1, "a", "b"));
        evaluate(file, PIPELINE, "--events", events).refused("run.csv", "same sample", "'a'", "'b'");
    }

    @Test
    void aRunThatLacksAClassKeepsItsLabelsRight() throws IOException {
        List<Path> runs = List.of(run("run1"), run("run2"));
        Files.writeString(dir.resolve("run1_events.csv"), cues(1, "").replaceAll(".*,a\n", ""));
        Call call = evaluate(runs, PIPELINE, "--cv", "1x5");
        assertThat(call.numbers("trials")).containsOnly(45.0);
        assertThat(call.numbers("accuracy")).containsOnly(1.0);
    }

    @Test
    void runsAtTwoRatesNeedResampleAndWorkWithIt() throws IOException {
        List<Path> runs = List.of(run("run1"), run("run2", 160, time -> 0));
        evaluate(runs, PIPELINE).refused("128 Hz", "160 Hz", "resample(128)");
        assertThat(evaluate(runs, "resample(128) | " + PIPELINE, "--cv", "runs").numbers("accuracy"))
                .containsOnly(1.0);
    }

    /** Each cue has a twin a sample later, under a label that means nothing. Only a leak lets a neighbour know it. */
    @Test
    void overlappingEpochsDoNotLeakAcrossAFold() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder events = new StringBuilder("sample,label\n");
        for (int sample = 64; sample < 59 * 128; sample += 64) {
            String label = random.nextBoolean() ? ",a\n" : ",b\n";
            events.append(sample).append(label).append(sample + 1).append(label);
        }
        Path file = Files.writeString(dir.resolve("twins.csv"), events);
        Call call =
                evaluate(run("run"), "lowpass(5) | epoch(0,0.4) | flatten | knn(1)", "--events", file, "--cv", "2x10");
        assertThat(call.numbers("accuracy").get(0)).isLessThan(0.7);
    }

    @Test
    void exportWritesFeaturesOfTheEegAloneAndOverwritesNothing() throws IOException {
        Path file = run("run");
        Path table = dir.resolve("out/features.csv");
        List<Object> call = List.of("export", file, "--classes", "a,b", "--pipeline", "epoch(0,1) | logvar", "--to");
        assertThat(eeg(call, table).out()).contains("features.csv");
        assertThat(Files.readAllLines(table)).hasSize(31).startsWith("run,onset,label,feature1,feature2");
        eeg(call, table).refused("--force");
        eeg(call, file, "--force").refused("one of the inputs");
        eeg(call, dir.resolve("features.edf")).refused(".csv", ".npz");
    }

    @Test
    void fetchChecksItsArguments() throws IOException {
        try (var own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            List<Object> call =
                    List.of("--base-url", "http://localhost:" + own.getLocalPort(), "--to", dir, "--subjects");
            eeg("fetch", "physionet", call, "3-1").refused("--subjects", "3-1");
            eeg("fetch", "physionet", call, "110").refused("1 to 109");
            eeg("fetch", "graz", call, "1").refused("physionet");
        }
    }

    @Test
    void filesOfEventsAreSharedOutBetweenTrainingAndTest() throws IOException {
        Path first = Files.writeString(dir.resolve("day1-cues.csv"), cues(1, ""));
        Path second = Files.writeString(dir.resolve("day2-cues.csv"), cues(3, ""));
        Path stray = Files.writeString(dir.resolve("day3-cues.csv"), cues(1, ""));
        List<Object> split = List.of(run("day1"), "--test", run("day2"), "--events", first, "--events", second);
        assertThat(evaluate(split, PIPELINE).numbers("trials")).containsOnly(10.0);
        evaluate(split, PIPELINE, "--events", stray).refused("day3-cues.csv", "which run");
    }

    @Test
    void aReadingOptionThatNoReaderKnowsIsRefused() throws IOException {
        Path file = run("run");
        eeg("info", file, "--read", "gain=2").refused("no reader has the option 'gain'", "--plugins");
        eeg("info", file, "--read", "rate=128").refused("with --rate");
    }

    @Test
    void aReadyCutTrialWithNanIsReportedAndNotPredicted() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("trial,time,C3 (uV),C4 (uV),marker\n");
        for (int i = 0; i < 10 * 100; i++) {
            String marker = i % 100 != 0 ? "" : i % 200 == 0 ? "a" : "b";
            double c3 = i == 450 ? Double.NaN : random.nextGaussian();
            text.append(i / 100 + "," + i % 100 / 100.0 + "," + c3 + "," + random.nextGaussian() + "," + marker + "\n");
        }
        Path file = Files.writeString(dir.resolve("trials.csv"), text);
        Path model = dir.resolve("model.json");
        assertThat(eeg("train", file, "--classes", "a,b", "--pipeline", "logvar | lda", "--model", model)
                        .out())
                .contains("9 trials");
        Call call = eeg("predict", file, "--model", model, "--json");
        assertThat(call.numbers("onset")).hasSize(9).doesNotContain(4.0);
        assertThat(call.err()).contains("no prediction for 1 trial that had missing samples");
    }
}

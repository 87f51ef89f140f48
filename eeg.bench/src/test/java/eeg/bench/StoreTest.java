package eeg.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.read.ReadOptions;
import eeg.bench.contaminate.Contamination;
import eeg.bench.output.ChecksJson;
import eeg.bench.output.Json;
import eeg.bench.output.ResultsJson;
import eeg.bench.simulate.Simulation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    private static final Simulation SIMULATION =
            Simulation.standard().withChannels(List.of("F7", "C3", "Cz", "C4")).withRuns(1);
    private static final Pipeline CSP =
            Pipeline.parse("bandpass(8,30) | epoch(0.5,3.5) | csp(pairs={1,3}) | logvar | lda");
    private static final Pipeline POWER = Pipeline.parse("epoch(0.5,3.5) | logvar | lda");
    private static final Evaluation PLAIN = Evaluation.of(SIMULATION.classes()).with(Scheme.repeated(1, 2));
    private static final Evaluation BASE =
            PLAIN.with(CSP).withEyeCheck(Registry.standard()).withPermutations(1);
    private static final Map<String, List<Recording>> RUNS = new ConcurrentHashMap<>();

    @TempDir
    Path folder;

    private final List<Subject> subjects = new ArrayList<>();
    private final AtomicInteger reads = new AtomicInteger();

    /** Each file holds the name of a simulated person, so its content decides the samples. */
    @BeforeEach
    void writeSubjects() throws IOException {
        for (String name : List.of("a", "b", "c", "d")) {
            Path file = Files.writeString(folder.resolve(name), name);
            subjects.add(new Subject(name, List.of(file), () -> {
                reads.incrementAndGet();
                try {
                    return RUNS.computeIfAbsent(Files.readString(file), SIMULATION::runs);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }));
        }
    }

    private Store open() {
        return Store.open(folder.resolve("units"), Registry.standard(), ReadOptions.none());
    }

    private int computedBy(Evaluation evaluation) {
        Store store = open();
        evaluation.with(store).run(subjects);
        return store.computed();
    }

    private List<Path> units() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("units"))) {
            return files.filter(file -> file.toString().endsWith(".unit"))
                    .sorted()
                    .toList();
        }
    }

    private static String text(List<Result> results) {
        return ChecksJson.addTo(
                        new Json()
                                .put(
                                        "results",
                                        results.stream().map(ResultsJson::of).toList()),
                        results,
                        List.of())
                .toString();
    }

    @Test
    void storedResultsAreTheSameAndReadNoRecording() {
        String plain = text(BASE.run(subjects));
        assertThat(computedBy(BASE)).isEqualTo(4);
        reads.set(0);
        assertThat(text(BASE.with(open()).run(subjects)))
                .isEqualTo(plain)
                .contains("csp.pairs", "eyeAccuracy", "shuffled");
        assertThat(reads).hasValue(0);
    }

    @Test
    void shardsDivideTheWork() {
        for (int index = 1; index <= 3; index++) {
            Store store = open();
            BASE.with(store).runShard(new Shard(index, 3), subjects);
            assertThat(store.computed()).isEqualTo(index == 1 ? 2 : 1);
        }
        assertThat(computedBy(BASE)).isZero();
        assertThat(text(BASE.with(open()).run(subjects))).isEqualTo(text(BASE.run(subjects)));
    }

    @Test
    void nothingStaleIsServed() throws IOException {
        Evaluation base = PLAIN.with(POWER);
        computedBy(base);
        assertThat(computedBy(base.with(CSP))).as("only the new pipeline").isEqualTo(4);
        assertThat(List.of(
                        base.withSeed(1),
                        base.with(Scheme.repeated(1, 3)),
                        base.with(Contamination.parse("pops")),
                        base.with(Contamination.parse("pops").inTrainingOnly()),
                        base.withOtherSubjects(),
                        base.withSeparateFits(),
                        base.withPermutations(1),
                        Evaluation.of(Classes.parse("right,left"))
                                .with(Scheme.repeated(1, 2))
                                .with(POWER)))
                .allMatch(changed -> computedBy(changed) == 4);
        Store other = Store.open(
                folder.resolve("units"), Registry.standard(), ReadOptions.none().with("unit", "mV"));
        base.with(other).run(subjects);
        assertThat(other.reused()).isZero();

        Files.writeString(folder.resolve("b"), "e");
        assertThat(computedBy(base)).isEqualTo(1);
        assertThat(computedBy(base.withOtherSubjects())).as("all learn from b").isEqualTo(4);
    }

    @Test
    void theSidesOfASplitArePartOfTheKey() {
        Function<List<Subject>, Subject> joined = parts -> new Subject(
                "x",
                parts.stream().flatMap(part -> part.files().stream()).toList(),
                () -> parts.stream().flatMap(part -> part.runs().get().stream()).toList());
        Store store = open();
        for (int cut = 1; cut <= 2; cut++) {
            PLAIN.with(POWER)
                    .with(store)
                    .run(
                            List.of(joined.apply(subjects.subList(0, cut))),
                            List.of(joined.apply(subjects.subList(cut, 4))));
        }
        assertThat(store.computed()).isEqualTo(2);
    }

    @Test
    void aDamagedUnitIsComputedAgainWithANote() throws IOException {
        String first = text(BASE.with(open()).run(subjects));
        List<Path> units = units();
        byte[] bytes = Files.readAllBytes(units.get(0));
        Files.write(units.get(1), bytes);
        Files.write(units.get(2), Arrays.copyOf(bytes, bytes.length / 2));
        Files.write(units.get(3), new byte[0]);
        bytes[bytes.length / 2] ^= 1;
        Files.write(units.get(0), bytes);
        Store store = open();
        assertThat(text(BASE.with(store).run(subjects))).isEqualTo(first);
        assertThat(store.notes()).hasSize(4).allMatch(note -> note.message().contains("damaged"));
        assertThat(computedBy(BASE)).isZero();
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        computedBy(BASE);
        Files.writeString(units().get(0), "eeg-unit 3\n...");
        assertThatThrownBy(() -> computedBy(BASE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("newer release");
        Files.writeString(folder.resolve("units/FORMAT"), "eeg-unit 3\n");
        assertThatThrownBy(this::open).isInstanceOf(InputException.class).hasMessageContaining("format 3");
    }

    @Test
    void aFileThatChangesDuringTheRunIsNotFiled() {
        Path file = folder.resolve("a");
        Subject growing = new Subject("a", List.of(file), () -> {
            assertThat(file.toFile().setLastModified(1_000_000)).isTrue();
            return subjects.get(0).runs().get();
        });
        assertThatThrownBy(() -> BASE.with(open()).run(List.of(growing)))
                .hasMessageContaining("changed during the run");
    }
}

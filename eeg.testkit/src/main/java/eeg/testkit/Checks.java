package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Signal;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Stage;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** What the contracts of all kinds have in common. */
final class Checks {
    private static final int THREADS = 4;

    private Checks() {}

    /** The clauses on how a stage is found and written down. */
    static Stream<DynamicTest> declaration(Stage stage) {
        return Stream.of(
                Clause.of("is declared as a service", () -> declared(stage)),
                Clause.of("is described by its settings", () -> described(stage)));
    }

    /** A descriptor may construct other classes for some settings, so the one to declare is that of the defaults. */
    private static void declared(Stage stage) {
        declared(
                stage.settings().descriptor().defaults().stage(),
                registryOf(stage).stages());
    }

    /** The same clauses, for a provider of an evaluation's service. */
    static <T extends Stage> Stream<DynamicTest> declaration(Class<T> service, T provider) {
        return Stream.of(
                Clause.of(
                        "is declared as a service",
                        () -> declared(provider, registryOf(provider).providers(service, Stage::id))),
                Clause.of("is described by its settings", () -> described(provider)));
    }

    static Registry registryOf(Object provider) {
        return Registry.of(provider.getClass().getClassLoader());
    }

    static void declared(Object provider, List<?> found) {
        assertTrue(
                found.stream().anyMatch(provider.getClass()::isInstance),
                "name " + provider.getClass().getName()
                        + " in META-INF/services, and in module-info.java if there is one");
    }

    private static void described(Stage stage) {
        Descriptor method = stage.settings().descriptor();
        assertFalse(method.summary().isBlank(), "the summary is blank");
        method.parameters()
                .forEach(p -> assertFalse(p.meaning().isBlank(), "the meaning of " + p.name() + " is blank"));
        Stage copy = fromText(stage);
        assertEquals(stage.getClass(), copy.getClass(), "the descriptor constructs another class");
        assertEquals(stage.settings(), copy.settings(), "the settings do not survive being written as text");
    }

    /** The stage as a saved model brings it back. */
    static Stage fromText(Stage stage) {
        return Registry.of().with(stage).parse(stage.settings().fullText());
    }

    /** The stage with one value for every open parameter. */
    static Stage closed(Stage stage) {
        return stage.settings().open().isEmpty()
                ? stage
                : stage.settings().grid().get(0).stage();
    }

    /** Runs a check on data that a stage need not accept. If it refuses, it must do so in words for the user. */
    static void worksOrRefuses(Executable check) throws Throwable {
        try {
            check.execute();
        } catch (InputException refusal) {
            assertFalse(String.valueOf(refusal.getMessage()).isBlank(), "a refusal needs a message");
        }
    }

    /** Starts the same work on several threads at once, and tells each its number. */
    static void atOnce(ThrowingConsumer<Integer> work) throws Throwable {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Throwable> failures = Collections.synchronizedList(new ArrayList<>());
        List<Thread> threads = IntStream.range(0, THREADS)
                .mapToObj(number -> new Thread(() -> {
                    try {
                        start.await();
                        work.accept(number);
                    } catch (Throwable failure) {
                        failures.add(failure);
                    }
                }))
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    /** All samples of a recording: each channel of its first segment, then of the next. They must be finite. */
    static double[][] samples(Recording recording) {
        double[][] rows = recording.segments().stream()
                .flatMap(segment -> Stream.of(samples(segment.signal())))
                .toArray(double[][]::new);
        assertTrue(Stream.of(rows).allMatch(Vectors::isFinite), "the samples hold NaN or infinity");
        return rows;
    }

    private static double[][] samples(Signal signal) {
        double[][] rows = signal.read(IntStream.range(0, signal.channels()).toArray());
        assertEquals(signal.channels(), rows.length, "rows read");
        Stream.of(rows).forEach(row -> assertEquals(signal.samples(), row.length, "samples read"));
        return Stream.of(rows).map(double[]::clone).toArray(double[][]::new);
    }

    /** A lazy signal gives any channels in any order, in arrays that the caller may change. */
    static void readsFreshChannels(Signal signal) {
        double[][] all = samples(signal);
        int last = signal.channels() - 1;
        double[][] some = signal.read(last, 0);
        close(all[last], some[0], "a channel depends on which others are read with it");
        close(all[0], some[1], "a channel depends on which others are read with it");
        Stream.of(some).forEach(row -> Arrays.fill(row, 12345));
        assertArrayEquals(all, samples(signal), "read must return fresh arrays");
    }

    /** Equal but for rounding. */
    static void close(double[] expected, double[] actual, String message) {
        double largest = Arrays.stream(expected).map(Math::abs).max().orElse(0);
        assertArrayEquals(expected, actual, 1e-9 * largest, message);
    }
}

package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The clauses for readers. They work on a copy of the sample. */
final class ReaderChecks {
    private static final int HEAD = 4096;

    private final RecordingReader reader;
    private final Path sample;
    private final ReadOptions options;
    private final Path scratch;

    ReaderChecks(RecordingReader reader, Path sample, ReadOptions options, Path scratch) {
        this.reader = reader;
        this.sample = sample.toAbsolutePath();
        this.options = options;
        this.scratch = scratch;
    }

    Stream<DynamicTest> all() {
        return Stream.of(
                Clause.of(
                        "is declared as a service",
                        () -> Checks.declared(reader, Checks.registryOf(reader).readers())),
                Clause.of(
                        "describes itself",
                        () -> assertFalse(
                                reader.id().isBlank() || reader.summary().isBlank())),
                Clause.of("knows its own files and no others", this::matches),
                Clause.of(
                        "gives any channels in fresh arrays",
                        () -> Checks.readsFreshChannels(
                                reader.read(sample, options).segments().get(0).signal())),
                Clause.of("repeats exactly and is thread-safe", this::repeats),
                Clause.of("leaves the file alone", this::leavesFileAlone),
                Clause.of("refuses an empty file", () -> assertFalse(accepts(new byte[0]), "it read an empty file")),
                Clause.of("refuses noise", () -> assertFalse(accepts(noise()), "it read random bytes")),
                Clause.of("works on or refuses a cut file", this::copesWithCuts));
    }

    private void matches() throws IOException {
        byte[] content = Files.readAllBytes(sample);
        assertNotEquals(
                RecordingReader.Match.NO, reader.match(sample, Arrays.copyOf(content, Math.min(HEAD, content.length))));
        for (byte[] head : List.of(new byte[0], new byte[] {1}, noise())) {
            Path foreign = Files.write(Files.createTempFile(scratch, "foreign", ".unknown"), head);
            assertTrue(
                    reader.match(foreign, head).compareTo(RecordingReader.Match.POSSIBLE) <= 0,
                    "it claims a foreign file");
        }
    }

    private void repeats() throws Throwable {
        Recording shared = reader.read(sample, options);
        double[][] expected = Checks.samples(reader.read(sample, options));
        Checks.atOnce(thread -> {
            Recording again = reader.read(sample, options);
            assertEquals(shared.layout(), again.layout());
            assertEquals(shared.events(), again.events());
            assertArrayEquals(expected, Checks.samples(again), "calls at once");
            assertArrayEquals(expected, Checks.samples(shared), "reads at once");
        });
    }

    private void leavesFileAlone() throws IOException {
        byte[] content = Files.readAllBytes(sample);
        Path copy = copy(content);
        Checks.samples(reader.read(copy, options));
        assertArrayEquals(content, Files.readAllBytes(copy));
    }

    private void copesWithCuts() throws IOException {
        byte[] content = Files.readAllBytes(sample);
        for (int length : new int[] {1, 9, 130, 300, content.length / 10, content.length / 2, content.length - 1}) {
            byte[] cut = Arrays.copyOf(content, Math.min(length, content.length));
            assertDoesNotThrow(() -> accepts(cut), "cut to " + cut.length + " bytes");
        }
    }

    /** Whether it reads this content, to finite samples. Any exception but a refusal passes through. */
    private boolean accepts(byte[] content) throws IOException {
        Path file = copy(content);
        try {
            Checks.samples(reader.read(file, options));
            return true;
        } catch (InputException | IOException refusal) {
            return false;
        }
    }

    /** The sample with other content, and the files that belong to it, in a new folder. */
    private Path copy(byte[] content) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "copy");
        String name = sample.getFileName().toString();
        String stem = name.replaceFirst("\\.[^.]*$", "") + ".";
        try (Stream<Path> files = Files.list(sample.resolveSibling("."))) {
            for (Path file : files.toList()) {
                String other = file.getFileName().toString();
                if (other.startsWith(stem) && !other.equals(name)) {
                    Files.copy(file, folder.resolve(other));
                }
            }
        }
        return Files.write(folder.resolve(name), content);
    }

    private static byte[] noise() {
        byte[] bytes = new byte[HEAD];
        new SplittableRandom(1).nextBytes(bytes);
        return bytes;
    }
}

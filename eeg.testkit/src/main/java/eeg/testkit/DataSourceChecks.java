package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.data.InputException;
import eeg.api.read.DataSource;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The clauses for data sets. */
record DataSourceChecks(DataSource source, DataSource.Request request, DataSource.Server server) {
    Stream<DynamicTest> all() {
        List<Integer> absent = List.of(Integer.MAX_VALUE);
        return Stream.of(
                Clause.of(
                        "is declared as a service",
                        () -> Checks.declared(source, Checks.registryOf(source).dataSources())),
                Clause.of("describes itself", this::describesItself),
                Clause.of("names each file once, and the same each time", this::namesFiles),
                refuses("subject", new DataSource.Request(absent, request.runs(), request.task())),
                refuses("run", new DataSource.Request(request.subjects(), absent, request.task())),
                refuses(
                        "task",
                        new DataSource.Request(request.subjects(), request.runs(), Optional.of("no such task"))));
    }

    private void describesItself() {
        assertFalse(
                Stream.of(source.id(), source.summary(), source.citation(), source.folder())
                        .anyMatch(String::isBlank),
                "the id, summary, citation or folder is blank");
        assertTrue(
                source.address().toString().matches("https?://.+/"),
                "the address must start with https:// or http://, and end in a slash");
    }

    private void namesFiles() throws IOException {
        List<DataSource.RemoteFile> files = source.files(request, server);
        assertFalse(files.isEmpty(), "it names no file");
        // Some file systems take no notice of case.
        long paths = files.stream()
                .map(file -> file.path().toLowerCase(Locale.ROOT))
                .distinct()
                .count();
        assertEquals(files.size(), paths, "two files have the same path");
        assertEquals(files, source.files(request, server), "a second call names other files");
    }

    private DynamicTest refuses(String noun, DataSource.Request wrong) {
        return Clause.of(
                "refuses a " + noun + " that it does not have",
                () -> assertThrows(InputException.class, () -> source.files(wrong, server), "an unknown " + noun));
    }
}

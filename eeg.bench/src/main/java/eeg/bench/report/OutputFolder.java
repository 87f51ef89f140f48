package eeg.bench.report;

import eeg.api.Registry;
import eeg.api.data.Note;
import eeg.api.files.Disk;
import eeg.api.files.WholeFile;
import eeg.bench.output.Json;
import eeg.bench.output.ResultsJson;
import eeg.bench.output.Warnings;
import eeg.math.Parallel;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that {@code --out} leaves. Each is replaced whole, and the page comes last. */
public final class OutputFolder {
    private final Path folder;

    /** Creates the folder if need be, so that a wrong one is known before the work starts. */
    public OutputFolder(Path folder) {
        this.folder = Disk.folder(folder);
    }

    /** Where the store keeps its units. */
    public Path units() {
        return folder.resolve("units");
    }

    /**
     * Writes all files, and returns the page.
     *
     * @param results what {@code --json} prints
     */
    public Path write(Findings findings, Json results, Origin origin, Registry registry, int threads) {
        CsvTables tables = new CsvTables(findings);
        write("summary.csv", tables.summary());
        write("subjects.csv", tables.subjects());
        write("confusion.csv", tables.confusion());
        write("comparisons.csv", tables.comparisons());
        write("mcnemar.csv", tables.mcNemar());
        if (origin.study().isEmpty()) {
            write("decisions.csv", tables.decisions());
        } else {
            // A study's would run to millions of rows, and those of an earlier evaluation would mislead.
            folder.resolve("decisions.csv").toFile().delete();
        }
        write("results.json", results + "\n");
        Json run = origin.toJson(findings);
        write("run.json", run + "\n");
        Gallery gallery = Parallel.run(threads, () -> Gallery.of(findings, origin, registry));
        List<Note> notes = Stream.of(findings.notes(), Warnings.notes(findings.results()), gallery.notes())
                .flatMap(List::stream)
                .toList();
        Json data = FindingsJson.of(findings)
                .put(
                        "alerts",
                        Warnings.eyes(findings.results()).stream()
                                .map(ResultsJson::of)
                                .toList())
                .put("notes", notes.stream().map(ResultsJson::of).toList())
                .put("portraits", gallery.portraits())
                .put("run", run);
        return write("report.html", Page.of(findings.title(), data));
    }

    private Path write(String name, Object content) {
        WholeFile.write(folder.resolve(name), content.toString());
        return folder.resolve(name);
    }
}

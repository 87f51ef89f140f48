package eeg.bench.report;

import eeg.api.Registry;
import eeg.api.data.Note;
import eeg.api.files.Disk;
import eeg.api.files.WholeFile;
import eeg.bench.output.FindingsJson;
import eeg.bench.output.GroupedNotes;
import eeg.bench.output.Json;
import eeg.bench.output.ResultsJson;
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
    public Path write(Report report, Json results, Provenance provenance, Registry registry, int threads) {
        CsvTables tables = new CsvTables(report);
        write("summary.csv", tables.summary());
        write("subjects.csv", tables.subjects());
        write("confusion.csv", tables.confusion());
        write("comparisons.csv", tables.comparisons());
        write("mcnemar.csv", tables.mcNemar());
        write("findings.csv", tables.findings());
        if (provenance.study().isEmpty()) {
            write("decisions.csv", tables.decisions());
        } else {
            // A study's would run to millions of rows, and those of an earlier evaluation would mislead.
            folder.resolve("decisions.csv").toFile().delete();
        }
        write("results.json", results + "\n");
        Json run = provenance.toJson(report);
        write("run.json", run + "\n");
        DrawnFits drawn = Parallel.run(threads, () -> DrawnFits.of(report, provenance, registry));
        List<Note> notes = Stream.of(report.notes(), GroupedNotes.all(report.results()), drawn.notes())
                .flatMap(List::stream)
                .toList();
        Json data = ReportJson.of(report)
                .put("findings", FindingsJson.pictured(report.findings()))
                .put("notes", notes.stream().map(ResultsJson::of).toList())
                .put("drawnFits", drawn.fits())
                .put("run", run);
        return write("report.html", HtmlPage.of(report.title(), data));
    }

    private Path write(String name, Object content) {
        WholeFile.write(folder.resolve(name), content.toString());
        return folder.resolve(name);
    }
}

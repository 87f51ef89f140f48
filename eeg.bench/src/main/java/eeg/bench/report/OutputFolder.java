package eeg.bench.report;

import eeg.api.Registry;
import eeg.api.files.Disk;
import eeg.api.files.WholeFile;
import eeg.bench.output.Json;
import java.nio.file.Path;
import java.util.List;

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
     * @param forThePage more sections, which the page shows and the tables leave out
     * @param results what {@code --json} prints
     */
    public Path write(
            Report report,
            List<Report.Section> forThePage,
            Json results,
            Provenance provenance,
            Registry registry,
            int threads) {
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
        return write("report.html", ReportPage.of(report, forThePage, provenance, run, registry, threads));
    }

    private Path write(String name, Object content) {
        WholeFile.write(folder.resolve(name), content.toString());
        return folder.resolve(name);
    }
}

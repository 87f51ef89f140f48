package eeg.cli.command;

import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.Note;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.bench.Shard;
import eeg.bench.Store;
import eeg.bench.output.Json;
import eeg.bench.report.OutputFolder;
import eeg.bench.report.Provenance;
import eeg.bench.report.Report;
import eeg.cli.option.RunOptions;
import eeg.cli.print.Terminal;
import eeg.cli.print.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An output folder in use: its store, its files, and what the user is told about them. */
final class OutputWriter {
    private final OutputFolder folder;
    private final Store store;
    private final Registry registry;
    private final ReadOptions reading;
    private final RunOptions running;
    private final Terminal terminal;
    private final List<Report.Section> forThePage = new ArrayList<>();

    OutputWriter(Path path, Registry registry, ReadOptions reading, RunOptions running, Terminal terminal) {
        this.folder = new OutputFolder(path);
        this.store = Store.open(folder.units(), registry, reading);
        this.registry = registry;
        this.reading = reading;
        this.running = running;
        this.terminal = terminal;
    }

    Store store() {
        return store;
    }

    /** Says what a shard has done. */
    void finish(Shard shard) {
        store.notes().forEach(note -> terminal.warn(note.toString()));
        if (running.json()) {
            terminal.out()
                    .println(new Json()
                            .put("shard", shard.toString())
                            .put("computed", store.computed())
                            .put("reused", store.reused()));
        } else {
            terminal.out()
                    .println("Shard " + shard + " is done: " + Text.count(store.computed(), "unit") + " computed, "
                            + store.reused() + " found. When all are done, the same call without --shard reports.");
        }
    }

    /** Adds a section to the page, which the tables leave out. */
    void show(Report.Section section) {
        forThePage.add(section);
    }

    /** Writes the files of a whole run. */
    void finish(Report report, Json results, Classes classes, List<Subject> subjects, String study) {
        store.notes().forEach(note -> terminal.warn(note.toString()));
        if (store.reused() > 0) {
            terminal.warn("took " + store.reused() + " of " + Text.count(store.reused() + store.computed(), "unit")
                    + " from " + folder.units());
        }
        Provenance provenance = new Provenance(
                Version.current(),
                running.arguments(),
                running.seed(),
                reading,
                classes,
                subjects,
                store::sha256,
                study);
        List<Note> notes =
                Stream.concat(report.notes().stream(), store.notes().stream()).toList();
        Report all = new Report(report.title(), report.remarks(), report.sections(), notes);
        terminal.warn(
                "the report is " + folder.write(all, forThePage, results, provenance, registry, running.threads()));
    }
}

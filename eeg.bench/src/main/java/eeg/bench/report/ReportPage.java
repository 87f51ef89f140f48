package eeg.bench.report;

import eeg.api.Registry;
import eeg.api.data.Note;
import eeg.bench.output.FindingsJson;
import eeg.bench.output.GroupedNotes;
import eeg.bench.output.Json;
import eeg.bench.output.ResultsJson;
import eeg.math.Parallel;
import java.util.List;
import java.util.stream.Stream;

/** Gathers what the HTML page shows: the results, the findings, the notes and some fits. */
public final class ReportPage {
    private ReportPage() {}

    /** The page of a report, by itself. */
    public static String of(Report report, Provenance provenance, Registry registry) {
        return of(
                report,
                List.of(),
                provenance,
                provenance.toJson(report),
                registry,
                Runtime.getRuntime().availableProcessors());
    }

    static String of(
            Report report, List<Report.Section> more, Provenance provenance, Json run, Registry registry, int threads) {
        DrawnFits drawn = Parallel.run(threads, () -> DrawnFits.of(report, provenance, registry));
        List<Note> notes = Stream.of(report.notes(), GroupedNotes.all(report.results()), drawn.notes())
                .flatMap(List::stream)
                .toList();
        List<Report.Section> sections =
                Stream.concat(report.sections().stream(), more.stream()).toList();
        Json data = ReportJson.of(new Report(report.title(), report.remarks(), sections, report.notes()))
                .put("findings", FindingsJson.pictured(report.findings()))
                .put("notes", notes.stream().map(ResultsJson::of).toList())
                .put("drawnFits", drawn.fits())
                .put("signals", drawn.signals())
                .put("run", run);
        return HtmlPage.of(report.title(), data);
    }
}

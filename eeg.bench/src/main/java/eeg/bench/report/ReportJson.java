package eeg.bench.report;

import eeg.bench.output.ChecksJson;
import eeg.bench.output.FindingsJson;
import eeg.bench.output.Json;
import eeg.bench.output.ResultsJson;
import eeg.bench.report.Report.Cell;
import eeg.bench.report.Report.Section;
import eeg.bench.report.Report.Setting;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The JSON form of a report. Scripts and the HTML page rely on these fields: add to them, and never rename one. */
public final class ReportJson {
    private ReportJson() {}

    /** The whole report. Apart from the times of a timed section, the same run gives the same text. */
    public static Json of(Report report) {
        return new Json()
                .put("title", report.title())
                .put("remarks", report.remarks())
                .put("classes", report.results().get(0).classes())
                .put("sections", report.sections().stream().map(ReportJson::of).toList())
                .put("findings", FindingsJson.of(report.findings()));
    }

    /** One section. */
    public static Json of(Section section) {
        List<Json> variables = section.variables().stream()
                .map(v ->
                        new Json().put("name", v.name()).put("label", v.label()).put("values", v.values()))
                .toList();
        return new Json()
                .put("title", section.title())
                .put("protocol", section.protocol())
                .put("remarks", section.remarks())
                .put("variables", variables)
                .put(
                        "settings",
                        section.settings().stream()
                                .map(setting -> of(setting, section.timed()))
                                .toList());
    }

    private static Json of(Setting setting, boolean timed) {
        Json json = new Json()
                .put("values", new TreeMap<>(setting.values()))
                .put("contamination", setting.contamination().toString())
                .put(
                        "results",
                        setting.cells().stream().map(cell -> of(cell, timed)).toList());
        return ChecksJson.addTo(json, setting.results(), setting.comparisons());
    }

    private static Json of(Cell cell, boolean timed) {
        Map<String, Double> bySubject = new TreeMap<>(cell.published());
        bySubject.remove(Cell.MEAN);
        Json json = ResultsJson.of(cell.result())
                .put("interval", ChecksJson.of(cell.result().interval()))
                .put("metricInterval", ChecksJson.of(cell.result().scoreInterval()))
                .put("published", cell.published(Cell.MEAN))
                .put("publishedBySubject", bySubject)
                .put("zeroWeights", cell.zeros())
                .put("channelsInUse", cell.channels());
        return timed ? json.put("fitSeconds", cell.seconds()).put("publishedSeconds", cell.publishedSeconds()) : json;
    }
}

package eeg.bench.report;

import eeg.api.Dataset;
import eeg.api.Registry;
import eeg.api.StageException;
import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.stage.Seed;
import eeg.bench.Result;
import eeg.bench.SubjectResult;
import eeg.bench.contaminate.Contamination;
import eeg.bench.output.Json;
import eeg.bench.report.Report.Section;
import eeg.bench.report.Report.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The fits that a report draws. They are made anew, for a few subjects, so that the store need not hold models.
 *
 * @param signals what the recordings of those subjects are like
 * @param notes why a fit is not drawn
 */
record DrawnFits(List<Json> fits, List<Json> signals, List<Note> notes) {
    private static final int MOST_METHODS = 10;

    static DrawnFits of(Report report, Provenance provenance, Registry registry) {
        DrawnFits drawn = new DrawnFits(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Section section : report.sections()) {
            section.shown()
                    .ifPresent(setting -> ranks(setting.results())
                            .forEach((name, rank) -> provenance.subjects().stream()
                                    .filter(subject -> subject.name().equals(name))
                                    .findFirst()
                                    .ifPresent(subject ->
                                            drawn.add(section, setting, subject, rank, provenance, registry))));
        }
        return drawn;
    }

    /** The best, the median and the worst subject, so that the pictures do not flatter. */
    private static Map<String, String> ranks(List<Result> results) {
        List<SubjectResult> subjects = results.get(0).subjects();
        List<String> order = IntStream.range(0, subjects.size())
                .boxed()
                .sorted(Comparator.comparingDouble(s -> -results.stream()
                        .mapToDouble(result -> result.subjects().get(s).scores().accuracy())
                        .sum()))
                .map(s -> subjects.get(s).subject())
                .toList();
        Map<String, String> ranks = new LinkedHashMap<>();
        ranks.put(order.get(0), order.size() == 1 ? "" : "best");
        ranks.putIfAbsent(order.get((order.size() - 1) / 2), "median");
        ranks.putIfAbsent(order.get(order.size() - 1), "worst");
        return ranks;
    }

    private void add(
            Section section, Setting setting, Subject subject, String rank, Provenance provenance, Registry registry) {
        Contamination contamination = setting.contamination();
        Seed seed = new Seed(provenance.seed()).and(subject.name()).and("report");
        List<Recording> runs;
        Dataset whole;
        try {
            runs = contamination.isRaw()
                    ? contamination.apply(subject.runs().get(), seed)
                    : subject.runs().get();
            whole = Dataset.of(subject.name(), runs, provenance.classes());
        } catch (InputException e) {
            notes.add(new Note("report", "no fits of " + subject.name() + " are drawn: " + e.getMessage()));
            return;
        }
        try {
            Json signal = SignalFigures.of(runs)
                    .put("section", section.title())
                    .put("contamination", contamination.isRaw() ? contamination.toString() : "")
                    .put("subject", subject.name())
                    .put("rank", rank);
            signals.add(signal);
            PowerChange.of(whole, runs.get(0), registry).ifPresent(change -> signal.put("powerChange", change));
        } catch (InputException | StageException e) {
            notes.add(new Note(
                    "report", "a figure of the signal of " + subject.name() + " is not drawn: " + e.getMessage()));
        }
        Dataset data = contamination.isNone() || contamination.isRaw()
                ? whole
                : whole.changed(whole, (clean, trials) -> contamination.apply(trials, clean, seed));
        for (Result result : setting.results().stream().limit(MOST_METHODS).toList()) {
            try {
                fits.add(FitFigures.of(result.pipeline(), data, registry)
                        .put("section", section.title())
                        .put("values", new TreeMap<>(setting.values()))
                        .put("contamination", setting.contamination().toString())
                        .put("name", result.name())
                        .put("subject", subject.name())
                        .put("rank", rank));
            } catch (InputException | StageException e) {
                notes.add(new Note(
                        "report", result.name() + " is not drawn for " + subject.name() + ": " + e.getMessage()));
            }
        }
    }
}

package eeg.bench.report;

import eeg.api.Dataset;
import eeg.api.Extraction;
import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Stage;
import eeg.bench.output.Json;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the cleaning stages removed: from which channels and trials, and in the worst trials sample by sample. */
final class CleaningFigures {
    /** The stages that change a trial only where they find an artefact. */
    private static final Set<String> CLEANERS = Set.of("bad-channels", "repair", "asr", "ica");

    private static final String USUAL_CLEANING = "bad-channels | repair | asr";
    private static final double WINDOW_SECONDS = 3;

    // In seconds and Hz. Below these there is no EEG band to clean.
    private static final double SHORTEST_WINDOW = 0.25;
    private static final double LOWEST_RATE = 20;

    private static final int MOST_COLUMNS = 300;
    private static final int EXAMPLES = 3;
    private static final int CHANNELS_SHOWN = 6;
    private static final int MOST_POINTS = 400;

    private CleaningFigures() {}

    /** For the first cleaning stages in a row among those ahead of a feature map, if there are any. */
    static Optional<Json> of(List<Stage> front, Dataset data, Registry registry) {
        List<Stage> before = front.stream()
                .takeWhile(stage -> !CLEANERS.contains(stage.id()))
                .toList();
        List<Stage> cleaning = front.stream()
                .skip(before.size())
                .takeWhile(stage -> CLEANERS.contains(stage.id()))
                .toList();
        return cleaning.isEmpty()
                ? Optional.empty()
                : compare(text(before), text(cleaning), data, registry).map(json -> json.put("column", "Trial"));
    }

    /** For the usual cleaning of runs that need have no classes, in evenly spread windows. */
    static Optional<Json> of(List<Recording> runs, Registry registry) {
        double rate = runs.get(0).layout().rate();
        double seconds = runs.stream().mapToLong(Recording::samples).sum() / rate;
        double longest = runs.stream()
                        .flatMap(run -> run.segments().stream())
                        .mapToInt(s -> s.signal().samples())
                        .max()
                        .orElse(0)
                / rate;
        double window = Math.min(WINDOW_SECONDS, Math.floor(90 * longest) / 100);
        double stride = Math.max(window, seconds / MOST_COLUMNS);
        List<Recording> marked = new ArrayList<>();
        double due = 0;
        int count = 0;
        for (Recording run : runs) {
            List<Event> events = new ArrayList<>();
            for (Segment segment : run.segments()) {
                double length = segment.signal().samples() / rate;
                for (; due < length; due += stride) {
                    // A data set wants two classes. No cleaning stage looks at them.
                    if (length > 1.05 * window) {
                        events.add(Event.at(
                                segment.start() + Math.min(due, length - 1.05 * window), count++ % 2 == 0 ? "a" : "b"));
                    }
                }
                due -= length;
            }
            marked.add(run.as(Recording.Form.CONTINUOUS).withEvents(events));
        }
        String cut = "channels(eeg) | decimate(100) | bandpass(1," + Text.number(Math.min(40, Math.floor(0.4 * rate)))
                + ") | epoch(0," + Text.number(window) + ")";
        return count < 2 || window < SHORTEST_WINDOW || rate < LOWEST_RATE
                ? Optional.empty()
                : compare(cut, USUAL_CLEANING, Dataset.of("", marked, Classes.parse("a,b")), registry)
                        .map(json -> json.put("column", "Window"));
    }

    private static String text(List<Stage> stages) {
        return stages.stream().map(stage -> stage.settings().toString()).collect(Collectors.joining(" | "));
    }

    private static Optional<Json> compare(String cut, String cleaning, Dataset data, Registry registry) {
        Trials before = Extraction.parse(cut, registry).trials(data);
        Trials after = Extraction.parse(cut.isEmpty() ? cleaning : cut + " | " + cleaning, registry)
                .trials(data);
        if (!before.layout().equals(after.layout())) {
            return Optional.empty();
        }
        // A row for each trial: the power of the change in each channel, against that of the middling cleaned channel.
        double usual = Math.max(
                Double.MIN_NORMAL,
                Vectors.median(after.list().stream()
                        .flatMapToDouble(trial -> Arrays.stream(trial.variances()))
                        .toArray()));
        Matrix removed = Matrix.ofRows(IntStream.range(0, before.size())
                .mapToObj(i -> Arrays.stream(
                                before.get(i).data().minus(after.get(i).data()).toArray())
                        .mapToDouble(change -> Math.min(1e12, Vectors.variance(change) / usual))
                        .toArray())
                .toList());
        double[] totals = removed.rowMeans();
        List<Integer> changed = IntStream.range(0, totals.length)
                .filter(i -> totals[i] > 1e-9)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -totals[i]))
                .toList();
        // The worst trial, and some on the way to the mildest, so that the examples do not flatter.
        List<Json> examples = IntStream.range(0, Math.min(EXAMPLES, changed.size()))
                .map(k -> changed.get(k * changed.size() / Math.min(EXAMPLES, changed.size())))
                .mapToObj(i -> example(before.get(i), after.get(i), removed.row(i), Math.sqrt(usual))
                        .put("index", i + 1))
                .toList();
        return Optional.of(new Json()
                .put("stages", cleaning)
                .put("cut", cut)
                .put("channels", before.layout().names())
                .put("count", totals.length)
                .put("changed", changed.size())
                .put(
                        "removed",
                        SignalFigures.whole(columns(removed).map(power -> 10 * Math.log10(Math.max(1e-4, power)))))
                .put("examples", examples));
    }

    /** A row for each channel. Where there are too many trials, a column is the mean of several. */
    private static Matrix columns(Matrix byTrial) {
        int count = Math.min(MOST_COLUMNS, byTrial.rows());
        return Matrix.ofRows(IntStream.range(0, count)
                        .mapToObj(i -> byTrial.rowRange(i * byTrial.rows() / count, (i + 1) * byTrial.rows() / count)
                                .columnMeans())
                        .toList())
                .transpose();
    }

    /** The channels of one trial that changed most, in hundredths of the usual size. */
    private static Json example(Trial before, Trial after, double[] removed, double usual) {
        int[] rows = IntStream.range(0, removed.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -removed[c]))
                .limit(CHANNELS_SHOWN)
                .sorted()
                .mapToInt(Integer::intValue)
                .toArray();
        int step = (before.samples() + MOST_POINTS - 1) / MOST_POINTS;
        return new Json()
                .put("channels", before.layout().select(rows).names())
                .put("start", before.start())
                .put("step", step / before.layout().rate())
                .put("before", traces(before, rows, step, usual))
                .put("after", traces(after, rows, step, usual));
    }

    private static List<List<Long>> traces(Trial trial, int[] rows, int step, double usual) {
        Matrix data = trial.data().selectRows(rows).centreRows();
        return SignalFigures.whole(
                Matrix.generate(rows.length, data.columns() / step, (c, t) -> 100 * data.get(c, t * step) / usual));
    }
}

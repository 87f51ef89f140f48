package eeg.io.table;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.Faults;
import eeg.io.common.FileNames;
import eeg.io.common.Limits;
import eeg.io.common.ReadOption;
import eeg.io.time.ClockTime;
import eeg.io.time.EventClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of events: BIDS's events.tsv, MNE's files, or one that was typed in. */
public final class EventSheet {
    private static final List<String> ONSETS = List.of(
            "onset",
            "onsets",
            "time",
            "timestamp",
            "timestamps",
            "start",
            "starttime",
            "seconds",
            "latency",
            "sample",
            "samples",
            "position");
    private static final List<String> LABELS = List.of(
            "trialtype",
            "label",
            "class",
            "condition",
            "description",
            "event",
            "eventtype",
            "type",
            "marker",
            "annotation",
            "value",
            "code",
            "eventid",
            "eventvalue",
            "eventcode",
            "identifier",
            "trigger",
            "name");

    private final List<Row> rows;
    private final List<Heading> headings;
    private final DecimalStyle decimals;
    private final boolean inSamples;

    private EventSheet(Path file, DelimitedText sheet, ReadOptions options) throws IOException {
        List<Row> all = sheet.all();
        Optional<Row> header = sheet.sample().stream()
                .limit(100)
                .takeWhile(row -> row.comment() || !DecimalStyle.looksNumeric(row.get(0)))
                .filter(row -> row.numbers() == 0 && row.filled() > 1 && column(headings(row), ONSETS) >= 0)
                .reduce((a, b) -> b);
        rows = all.stream()
                .filter(row -> header.isEmpty() || (row.line() > header.get().line() && !row.repeats(header.get())))
                .dropWhile(row -> header.isEmpty() && row.numbers() == 0 && row.filled() == 1)
                .toList();
        inSamples = header.isEmpty()
                && (FileNames.extension(file).equals("eve")
                        || FileNames.stem(file).endsWith("-eve"));
        headings = header.isPresent() ? headings(header.get()) : unheaded(rows, inSamples);
        decimals = DecimalStyle.of(rows, options);
    }

    private static List<Heading> headings(Row row) {
        return row.cells().stream().limit(row.width()).map(Heading::of).toList();
    }

    private static List<Heading> unheaded(List<Row> rows, boolean mne) {
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        if (width < 2 || width > 3 || !DecimalStyle.looksNumeric(rows.get(0).get(0))) {
            throw new InputException(
                    "it is no table of events. Head its columns 'onset' (in seconds) or 'sample', and 'label'.");
        }
        return Stream.of(mne ? "sample" : "onset", mne ? "before" : "duration", "label")
                .filter(name -> width == 3 || !name.equals("duration"))
                .map(Heading::of)
                .toList();
    }

    /** Whether a sheet is one of events, with a column of onsets. */
    static boolean isHeadedAsEvents(DelimitedText sheet) {
        return sheet.sample().stream()
                .limit(20)
                .anyMatch(
                        row -> row.filled() > 1 && row.numbers() == 0 && column(headings(row), List.of("onset")) >= 0);
    }

    /** The events of a file, on the clock of their recording. */
    public static List<Event> read(Path file, ReadOptions options, EventClock clock, Consumer<String> notes)
            throws IOException {
        Limits.TEXT.check(Files.size(file));
        DelimitedText sheet = new DelimitedText(file, options);
        List<Event> events = new EventSheet(file, sheet, options).events(options, clock, notes);
        sheet.text().doubt(events.stream().map(Event::label).toList()).ifPresent(notes);
        return events;
    }

    private List<Event> events(ReadOptions options, EventClock clock, Consumer<String> notes) {
        int onset = column(headings, ONSETS);
        int duration = column(headings, List.of("duration", "durations", "length"));
        List<Integer> labels = telling(labelColumns(options, onset, duration), notes);
        int end = duration >= 0 ? -1 : column(headings, List.of("end", "endtime", "stop", "stoptime"));
        double unit = unit(headings.get(onset), clock.rate());
        double durationUnit =
                duration < 0 ? 0 : headings.get(duration).seconds().orElse(unit);
        List<Event> events = new ArrayList<>();
        for (Row row : rows) {
            if (row.width() > headings.size()) {
                throw new InputException("line " + row.line() + " has " + row.width() + " cells under "
                        + headings.size() + " titles. Put quotes around a cell that has a separator in it.");
            }
            Optional<String> label = labels.stream()
                    .map(c -> MarkerColumn.label(row.get(c), decimals))
                    .filter(text -> !text.isEmpty())
                    .findFirst();
            if (label.isPresent() && !Row.isMissing(row.get(onset))) {
                double length = duration < 0 || Row.isMissing(row.get(duration)) ? 0 : number(row, duration);
                double start = time(row, onset, unit);
                double until = end < 0 || Row.isMissing(row.get(end)) ? start : time(row, end, unit);
                events.add(Event.of(start, length * durationUnit + Math.max(0, until - start), label.get()));
            }
        }
        if (events.size() < rows.size()) {
            notes.accept("left out " + Text.count(rows.size() - events.size(), "row") + " without an onset or a label");
        }
        boolean clockTimes = rows.stream().anyMatch(row -> row.get(onset).contains(":"));
        return isInSamples(headings.get(onset)) ? clock.placeSamples(events) : clock.place(events, clockTimes, notes);
    }

    /** A column with the same word in every row, such as "stimulus", tells no classes apart, and yields to one that does. */
    private List<Integer> telling(List<Integer> columns, Consumer<String> notes) {
        int first = columns.get(0);
        Optional<Integer> finer = columns.stream()
                .filter(c -> kinds(c) > Math.max(1, kinds(first)))
                .findFirst();
        if (finer.isEmpty() && kinds(first) == 1) {
            List<String> varying = IntStream.range(0, headings.size())
                    .filter(c -> kinds(c) > 1 && 2 * kinds(c) < rows.size())
                    .mapToObj(c -> headings.get(c).name())
                    .toList();
            if (!varying.isEmpty()) {
                notes.accept("all events have one label; --event-column takes another column: " + Text.list(varying));
            }
        }
        if (finer.isEmpty() || kinds(first) == 0) {
            return columns;
        }
        int chosen = kinds(first) == 1 ? finer.get() : first;
        notes.accept(
                "the labels are those of the column '" + headings.get(chosen).name() + "'; --event-column "
                        + headings.get(chosen == first ? finer.get() : first).name() + " takes the others");
        return Stream.concat(Stream.of(chosen), columns.stream()).distinct().toList();
    }

    private long kinds(int column) {
        return rows.stream()
                .map(row -> row.get(column))
                .filter(cell -> !Row.isMissing(cell))
                .distinct()
                .count();
    }

    private boolean isInSamples(Heading onset) {
        return inSamples || onset.word().startsWith("sample");
    }

    /** A number in the column's unit, or a clock time, in seconds. */
    private double time(Row row, int column, double unit) {
        double clockTime = ClockTime.parse(row.get(column));
        return Double.isNaN(clockTime) ? number(row, column) * unit : clockTime;
    }

    private double unit(Heading onset, double rate) {
        boolean samples = isInSamples(onset);
        if (onset.seconds().isEmpty()
                && (Set.of("latency", "position").contains(onset.word()) || (samples && rate == 0))) {
            throw new InputException(
                    "the unit of the column '" + onset.name() + "' is ambiguous. Head it 'onset' for seconds, "
                            + "'onset (ms)', or 'sample' for samples of a recording, counted from 0.");
        }
        return onset.seconds().orElse(samples ? 1 / rate : 1);
    }

    /** The column that the user names, or else those with a usual title: a row takes the first that it has filled. */
    private List<Integer> labelColumns(ReadOptions options, int onset, int duration) {
        List<String> names = headings.stream().map(Heading::name).toList();
        Optional<String> given = ReadOption.EVENT_COLUMN.in(options);
        List<Integer> found = given.isPresent()
                ? IntStream.range(0, names.size())
                        .filter(c -> names.get(c).equalsIgnoreCase(given.get()))
                        .boxed()
                        .toList()
                : LABELS.stream()
                        .map(word -> column(headings, List.of(word)))
                        .filter(c -> c >= 0)
                        .toList();
        if (found.isEmpty() && given.isEmpty()) {
            found = IntStream.range(0, names.size())
                    .filter(c -> c != onset && c != duration)
                    .boxed()
                    .toList();
            found = found.size() == 1 ? found : List.of();
        }
        if (found.isEmpty()) {
            throw new InputException(
                    given.map(name -> "there is no column '" + name + "'." + Text.suggestion(name, names))
                                    .orElse("no column is headed like one of labels.")
                            + " The columns are " + Text.list(names) + ". Choose one with --event-column.");
        }
        return found;
    }

    private double number(Row row, int column) {
        double value = decimals.parse(row.get(column));
        if (!(Math.abs(value) < 1e15)) {
            throw new InputException("line " + row.line() + " has " + Faults.quote(row.get(column)) + " in the column '"
                    + headings.get(column).name() + "', which is not a number as the others are written. Correct it.");
        }
        return value;
    }

    /** The first column with the first of these titles that is there, or -1. */
    static int column(List<Heading> headings, List<String> words) {
        List<String> own = headings.stream().map(Heading::word).toList();
        return words.stream()
                .mapToInt(own::indexOf)
                .filter(c -> c >= 0)
                .findFirst()
                .orElse(-1);
    }
}

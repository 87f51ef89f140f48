package eeg.io.table;

import eeg.api.data.Event;
import eeg.io.common.CodeRun;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;

/** The events in a column of markers. A marker that is held over several rows is one event. */
final class MarkerColumn {
    private static final Pattern JOINER = Pattern.compile("[:;|]");

    /** An event is written on a row near its own time. A date further away, in seconds, is on another clock. */
    private static final double NEAR = 5;

    /** What OpenViBE adds to the codes of a row: the time of the row, and the date and the duration of each code. */
    private record Details(double rowTime, String dates, String durations) {}

    private final List<CodeRun> runs = new ArrayList<>();
    private final Map<Integer, Details> details = new HashMap<>();
    private final int column;
    private final Heading heading;
    private final int timeColumn;
    private final int dateColumn;
    private final int durationColumn;
    private final DecimalStyle decimals;
    private String cell = "";
    private String label = "";
    private int from;
    private long blanks;

    MarkerColumn(List<Heading> headings, int column, int timeColumn, DecimalStyle decimals) {
        this.column = column;
        this.heading = headings.get(column);
        this.timeColumn = timeColumn;
        this.decimals = decimals;
        boolean dated = heading.word().equals("eventid") && timeColumn >= 0;
        this.dateColumn = dated ? EventSheet.column(headings, List.of("eventdate")) : -1;
        this.durationColumn = dated ? EventSheet.column(headings, List.of("eventduration")) : -1;
    }

    Heading heading() {
        return heading;
    }

    /**
     * Takes the row of a sample.
     *
     * @param anew whether a marker is new even if it equals the one before, as at the start of a trial
     */
    void add(int sample, Row row, boolean anew) {
        String next = row.get(column);
        String nextLabel = next.equals(cell) ? label : label(next, decimals);
        boolean dated = dateColumn >= 0 && !nextLabel.isEmpty();
        if (anew || dated || !nextLabel.equals(label)) {
            close(sample);
        }
        if (dated) {
            details.put(
                    sample,
                    new Details(
                            decimals.parse(row.get(timeColumn)),
                            row.get(dateColumn),
                            durationColumn < 0 ? "" : row.get(durationColumn)));
        }
        cell = next;
        label = nextLabel;
        blanks += label.isEmpty() ? 1 : 0;
    }

    /** A cell as a label: nothing for a missing value, and "1" for 1.0. */
    static String label(String cell, DecimalStyle decimals) {
        if (Row.isMissing(cell) && !cell.equalsIgnoreCase("none")) {
            return "";
        }
        double code = decimals.parse(cell);
        return Double.isNaN(code) ? cell : Numbers.label(code);
    }

    private void close(int end) {
        if (!label.isEmpty() && end >= from) {
            runs.add(new CodeRun(label, from, end - from));
            Limits.EVENTS.check(runs.size());
        }
        from = end;
    }

    /**
     * The events. Zero means "no marker", unless empty cells do, or the column holds a class for every sample.
     *
     * @param time from a sample to its onset
     */
    List<Event> events(int length, double rate, IntToDoubleFunction time, Consumer<String> notes) {
        close(length);
        boolean held = runs.stream().allMatch(run -> run.count() > 1 || run.from() + 1 == length);
        long zeros =
                runs.stream().filter(CodeRun::isZero).mapToLong(CodeRun::count).sum();
        boolean zeroCounts = blanks > zeros || (heading.isClass() && held);
        if (!zeroCounts && isOnOrOff(rate)) {
            zeroCounts = true;
            notes.accept(
                    "'" + heading.name() + "' holds blocks of 0 and of one other code, so those of 0 are events too");
        }
        List<Event> events = new ArrayList<>();
        for (CodeRun run : heading.isClass() ? runs : CodeRun.settled(runs, notes)) {
            if (run.from() < length && (zeroCounts || !run.isZero())) {
                double onset = time.applyAsDouble(run.from());
                // Samples that were lost while a marker was held count towards its duration.
                double lost = run.count() > 1
                        ? Math.rint((time.applyAsDouble(run.end() - 1) - onset) * rate) - (run.count() - 1)
                        : 0;
                add(run, onset, run.count() > 1 ? (run.count() + Math.max(0, lost)) / rate : 0, events);
            }
        }
        return events;
    }

    /** Whether 0 and a single other code take turns, each for a second or more. One class alone would be of no use. */
    private boolean isOnOrOff(double rate) {
        return runs.size() >= 4
                && runs.stream().anyMatch(CodeRun::isZero)
                && runs.stream().map(CodeRun::label).distinct().count() == 2
                && runs.subList(1, runs.size() - 1).stream().allMatch(run -> run.count() >= rate);
    }

    /** Codes that are joined in a cell, as in 769:786, are an event each. */
    private void add(CodeRun run, double onset, double duration, List<Event> events) {
        String[] codes = JOINER.split(run.label(), -1);
        boolean joint = !heading.isClass() && List.of(codes).stream().allMatch(code -> Numbers.parse(code) % 1 == 0);
        Details given = details.getOrDefault(run.from(), new Details(0, "", ""));
        String[] dates = JOINER.split(given.dates(), -1);
        String[] durations = JOINER.split(given.durations(), -1);
        for (int i = 0; i < (joint ? codes.length : 1); i++) {
            double late = number(dates, i) - given.rowTime();
            double lasts = number(durations, i);
            events.add(Event.of(
                    onset + (Math.abs(late) < NEAR ? late : 0),
                    lasts > 0 ? lasts : duration,
                    joint ? label(codes[i].strip(), decimals) : run.label()));
            Limits.EVENTS.check(events.size());
        }
    }

    private double number(String[] cells, int index) {
        return index < cells.length ? decimals.parse(cells[index].strip()) : Double.NaN;
    }
}

package eeg.io.table;

import eeg.api.data.Event;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The events in a column of markers. A marker that is held over several rows is one event. */
final class MarkerColumn {
    private record Run(String label, int from, int count) {}

    private final List<Run> runs = new ArrayList<>();
    private final Heading heading;
    private final DecimalStyle decimals;
    private String cell = "";
    private String label = "";
    private int from;
    private long blanks;

    MarkerColumn(Heading heading, DecimalStyle decimals) {
        this.heading = heading;
        this.decimals = decimals;
    }

    /** Takes the cell of a sample. At the start of a trial, a marker is new even if it equals the one before. */
    void add(int sample, String next, boolean newTrial) {
        String nextLabel = next.equals(cell) ? label : label(next, decimals);
        if (newTrial || !nextLabel.equals(label)) {
            close(sample);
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
            runs.add(new Run(label, from, end - from));
            Limits.EVENTS.check(runs.size());
        }
        from = end;
    }

    /**
     * The events. Zero means "no marker", unless empty cells do, or the column holds a class for every sample.
     *
     * @param time from a sample to its onset
     */
    List<Event> events(int length, double rate, IntToDoubleFunction time) {
        close(length);
        boolean held = runs.stream().allMatch(run -> run.count() > 1 || run.from() + 1 == length);
        long zeros = runs.stream()
                .filter(run -> run.label().equals("0"))
                .mapToLong(Run::count)
                .sum();
        boolean zeroCounts = blanks > zeros || (heading.isClass() && held);
        return runs.stream()
                .filter(run ->
                        run.from() < length && (zeroCounts || !run.label().equals("0")))
                .map(run ->
                        Event.of(time.applyAsDouble(run.from()), run.count() > 1 ? run.count() / rate : 0, run.label()))
                .toList();
    }
}

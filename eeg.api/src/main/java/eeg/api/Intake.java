package eeg.api;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How trials are made from a run: which of its channels go in, matched by name, and the front that they go through.
 * It is the key under which trials are cached, and what a model needs to treat new recordings as it did the old.
 */
final class Intake {
    private final Front front;
    private final Layout input;
    private final int hash;

    Intake(Front front, Layout input) {
        this.front = front;
        this.input = input;
        this.hash = 31 * front.hashCode() + input.hashCode();
    }

    /** The intake for a set of runs: the channels that the front names, or else the EEG that is good in all. */
    static Intake of(Front front, List<List<Recording>> runsBySubject) {
        List<Recording> all = runsBySubject.stream().flatMap(List::stream).toList();
        List<Channel> bad = all.stream()
                .flatMap(run -> run.layout().channels().stream())
                .filter(Channel::bad)
                .distinct()
                .toList();
        // The first subject's layout stands for all runs, so it must carry the marks of all.
        List<Recording> firstRuns =
                runsBySubject.get(0).stream().map(run -> marked(run, bad)).toList();
        Recording first = firstRuns.get(0);
        if (front.selection() == 0) {
            return new Intake(front, front.preprocess(firstRuns, 1).get(0).layout());
        }
        all.forEach(run -> checkSameEeg(all.get(0), run));
        List<String> named = front.selection() < 0
                ? List.of()
                : front.preprocess(firstRuns, front.selection() + 1)
                        .get(0)
                        .layout()
                        .names();
        List<Channel> channels = first.layout().channels().stream()
                .filter(channel -> channel.isGoodEeg() || named.contains(channel.name()))
                .toList();
        if (channels.isEmpty()) {
            throw new InputException(first.name() + ": there is no good EEG channel"
                    + (first.layout().size() == 0
                            ? ""
                            : " among " + Text.list(first.layout().names()))
                    + ". Start the pipeline with channels(...) to name the ones to use.");
        }
        return new Intake(front, Layout.of(channels, first.layout().rate()));
    }

    private static Recording marked(Recording run, List<Channel> bad) {
        List<Channel> channels = new ArrayList<>(run.layout().channels());
        for (Channel channel : bad) {
            run.layout()
                    .find(channel.name())
                    .ifPresent(row -> channels.set(row, channels.get(row).markedBad()));
        }
        return run.with(Layout.of(channels, run.layout().rate()), run.segments());
    }

    private static void checkSameEeg(Recording first, Recording other) {
        List<String> differences = new ArrayList<>();
        for (List<Recording> pair : List.of(List.of(first, other), List.of(other, first))) {
            List<String> extra = pair.get(0).layout().channels().stream()
                    .filter(c ->
                            c.isGoodEeg() && pair.get(1).layout().find(c.name()).isEmpty())
                    .map(Channel::name)
                    .toList();
            if (!extra.isEmpty()) {
                differences.add("only " + pair.get(0).name() + " has " + Text.list(extra));
            }
        }
        if (!differences.isEmpty()) {
            throw new InputException(first.name() + " and " + other.name() + " have different channels: "
                    + String.join("; ", differences)
                    + ". Start the pipeline with channels(...) to name those that all have.");
        }
    }

    Front front() {
        return front;
    }

    Layout input() {
        return input;
    }

    /** The run with exactly the input channels, in their order, at its own rate. */
    Recording conform(Recording run) {
        try {
            int[] rows = run.layout().rowsOf(input.names());
            return run.map(input.withRate(run.layout().rate()), signal -> signal.select(rows));
        } catch (InputException e) {
            throw e.at(run.name());
        }
    }

    /** Refuses to mix trials of two rates or two sets of channels. */
    static void checkAlike(String name, Layout layout, String otherName, Layout other) {
        if (Math.abs(layout.rate() - other.rate()) > 1e-9 * layout.rate()) {
            throw new InputException(name + " is at " + Text.number(layout.rate()) + " Hz but " + otherName + " is at "
                    + Text.number(other.rate()) + " Hz. Put resample("
                    + Text.number(Math.min(layout.rate(), other.rate()))
                    + ") in the pipeline, ahead of epoch.");
        }
        if (!layout.names().equals(other.names())) {
            throw new InputException(name + " gives the channels " + Text.list(layout.names()) + " but " + otherName
                    + " gives " + Text.list(other.names()) + ". Name the same ones for both with channels(...).");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Intake that && front.equals(that.front) && input.equals(that.input));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}

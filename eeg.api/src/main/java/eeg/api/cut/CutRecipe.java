package eeg.api.cut;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.plan.Preparation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How trials are made from a run: which of its channels go in, matched by name, and the preparation that they go through.
 * It is the key under which trials are cached, and what a model needs to treat new recordings as it did the old.
 */
public final class CutRecipe {
    private final Preparation preparation;
    private final Layout input;
    private final int hash;

    public CutRecipe(Preparation preparation, Layout input) {
        this.preparation = preparation;
        this.input = input;
        this.hash = 31 * preparation.hashCode() + input.hashCode();
    }

    /** The recipe for a set of runs: the channels that the preparation names, or else the EEG that is good in all. */
    static CutRecipe of(Preparation preparation, List<List<Recording>> runsBySubject) {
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
        if (preparation.firstSelection() == 0) {
            return new CutRecipe(
                    preparation, preparation.preprocess(firstRuns, 1).get(0).layout());
        }
        all.forEach(run -> checkSameEeg(all.get(0), run));
        List<String> named = preparation.firstSelection() < 0
                ? List.of()
                : preparation
                        .preprocess(firstRuns, preparation.firstSelection() + 1)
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
        return new CutRecipe(preparation, Layout.of(channels, first.layout().rate()));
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

    public Preparation preparation() {
        return preparation;
    }

    public Layout input() {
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
    public static void checkAlike(String name, Layout layout, String otherName, Layout other) {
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
        return this == other
                || (other instanceof CutRecipe that
                        && preparation.equals(that.preparation)
                        && input.equals(that.input));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}

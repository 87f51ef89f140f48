package eeg.io.array;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.ChannelTypes;
import eeg.io.common.Faults;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordingBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which axis of an array is which. A continuous array has no axis of trials, and the index 2 stands for it. */
record Axes(int trials, int channels, int samples) {
    /**
     * Finds the axes from what the user said, or else from the numbers of labels and channel names, or else, with a
     * note, from what is usual.
     *
     * @param labels 0 if unknown
     * @param names 0 if unknown
     */
    static Axes find(
            String name, Value.Numeric array, long labels, int names, ReadOptions options, RecordingBuilder builder) {
        int rank = array.shape().size();
        Optional<String> given = ReadOption.AXES.in(options);
        if (given.isPresent()) {
            return parse(given.get(), rank);
        }
        List<Axes> fitting = all(rank).stream()
                .filter(axes -> names == 0 || array.size(axes.channels()) == names)
                .toList();
        if (fitting.isEmpty()) {
            throw new InputException("there are " + Text.count(names, "channel name") + ", but '" + name + "' is "
                    + array.describe() + ". Give one name for each channel.");
        }
        List<Axes> byLabels = fitting.stream()
                .filter(axes -> rank == 3 && Math.abs(array.size(axes.trials()) - labels) == nearest(array, labels))
                .toList();
        List<Axes> left = labels > 0 && !byLabels.isEmpty() ? byLabels : fitting;
        if (left.size() == 1) {
            return left.get(0);
        }
        int usualTrials = array.columnMajor() || rank == 2 ? 2 : 0;
        boolean trialsUnclear =
                labels > 0 && left.stream().map(Axes::trials).distinct().count() > 1;
        List<Axes> usual = left.stream()
                .filter(axes -> labels > 0 || axes.trials() == usualTrials)
                .filter(axes -> names > 0 || axes.hasFewerChannels(array))
                .toList();
        if (trialsUnclear || usual.size() != 1) {
            throw new InputException("the axes of '" + name + "' (" + array.describe()
                    + ") are ambiguous: they could be "
                    + left.stream().map(axes -> axes.text(rank)).collect(Collectors.joining(" or "))
                    + ". Say which with --axes, as in --axes " + left.get(0).text(rank) + ".");
        }
        builder.note("'" + name + "' (" + array.describe() + ") is taken as "
                + usual.get(0).text(rank) + "; --axes gives another order");
        return usual.get(0);
    }

    /** Labels that fit no axis are wrong, and are then compared with the axis that they come closest to. */
    private static long nearest(Value.Numeric array, long labels) {
        return array.shape().stream()
                .mapToLong(size -> Math.abs(size - labels))
                .min()
                .orElse(0);
    }

    /** Far fewer channels than samples, or fewer in the order that NumPy users agree on. */
    private boolean hasFewerChannels(Value.Numeric array) {
        boolean customary = !array.columnMajor() && equals(new Axes(0, 1, 2));
        return customary
                ? array.size(channels) < array.size(samples)
                : 2L * array.size(channels) <= array.size(samples);
    }

    private static List<Axes> all(int rank) {
        List<Axes> all = new ArrayList<>();
        for (int trials = rank == 3 ? 0 : 2; trials < 3; trials++) {
            for (int channels = 0; channels < 3; channels++) {
                if (channels != trials) {
                    all.add(new Axes(trials, channels, 3 - trials - channels));
                }
            }
        }
        return all;
    }

    private static Axes parse(String text, int rank) {
        String wanted = ChannelTypes.words(text).stream()
                .map(word -> word.startsWith("time") ? "samples" : word.startsWith("epoch") ? "trials" : word)
                .map(word -> word.endsWith("s") ? word : word + "s")
                .collect(Collectors.joining(","));
        return all(rank).stream()
                .filter(axes -> axes.text(rank).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException("--axes " + Faults.quote(text) + " does not fit an array of "
                        + rank + " axes. Name each once, as in "
                        + all(rank).get(0).text(rank) + "."));
    }

    private String text(int rank) {
        return IntStream.range(0, rank)
                .mapToObj(axis -> axis == trials ? "trials" : axis == channels ? "channels" : "samples")
                .collect(Collectors.joining(","));
    }
}

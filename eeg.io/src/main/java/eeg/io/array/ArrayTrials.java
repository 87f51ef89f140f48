package eeg.io.array;

import eeg.api.data.InputException;
import eeg.api.read.ReadOptions;
import eeg.io.common.Limits;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The trials of one variable: an array of three axes, or cells with a matrix for each trial. */
record ArrayTrials(int channels, List<Trial> trials) {
    record Trial(Samples samples, int length) {}

    /** Whether a value is a list of matrices. */
    static boolean isCells(Value value) {
        return value instanceof Value.Cells cells
                && !cells.elements().isEmpty()
                && cells.elements().stream()
                        .allMatch(cell -> cell instanceof Value.Numeric matrix
                                && matrix.shape().size() == 2
                                && Math.min(matrix.size(0), matrix.size(1)) > 1);
    }

    static ArrayTrials inArray(Value.Numeric array, Axes axes) {
        int length = array.size(axes.samples());
        int count = Limits.EVENTS.check(array.size(axes.trials()));
        Limits.SAMPLES.check((long) count * length);
        Samples all = array.grid(axes.trials(), axes.channels(), axes.samples());
        return new ArrayTrials(
                array.size(axes.channels()),
                IntStream.range(0, count)
                        .mapToObj(t -> new Trial(
                                (channels, from, size) -> all.read(channels, t * length + from, size), length))
                        .toList());
    }

    /**
     * The trials in cells. Where the matrices differ in one size, that is the number of samples.
     *
     * @param names the number of channels, or 0 if unknown
     */
    static ArrayTrials inCells(
            String name, List<Value> cells, int names, ReadOptions options, RecordingBuilder builder) {
        List<Value.Numeric> matrices =
                cells.stream().map(Value.Numeric.class::cast).toList();
        Value.Numeric first = matrices.get(0);
        int[] steady = IntStream.of(0, 1)
                .filter(axis -> matrices.stream().allMatch(matrix -> matrix.size(axis) == first.size(axis)))
                .toArray();
        if (steady.length == 0) {
            throw new InputException("the trials in '" + name + "' differ in both their sizes. "
                    + "Give each the same channels, on the same axis.");
        }
        int channelAxis = steady.length == 1
                ? steady[0]
                : Axes.find(name, first, 0, names, options, builder).channels();
        return new ArrayTrials(
                first.size(channelAxis),
                matrices.stream()
                        .map(matrix ->
                                new Trial(matrix.grid(2, channelAxis, 1 - channelAxis), matrix.size(1 - channelAxis)))
                        .toList());
    }

    /** These trials without the NaN in all channels with which short ones were filled up to a common length. */
    ArrayTrials unpadded() {
        int[] all = IntStream.range(0, channels).toArray();
        List<Trial> trimmed = new ArrayList<>();
        for (Trial trial : trials) {
            int length = trial.length();
            while (length > 0
                    && Arrays.stream(trial.samples().read(all, length - 1, 1)).allMatch(row -> Double.isNaN(row[0]))) {
                length--;
            }
            trimmed.add(length == 0 ? trial : new Trial(trial.samples(), length));
        }
        return new ArrayTrials(channels, trimmed);
    }

    int longest() {
        return trials.stream().mapToInt(Trial::length).max().orElse(0);
    }

    long samples() {
        return trials.stream().mapToLong(Trial::length).sum();
    }
}

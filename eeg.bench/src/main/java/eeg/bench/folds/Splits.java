package eeg.bench.folds;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.stage.Seed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes the folds that a rule asks for. */
public final class Splits {
    private Splits() {}

    /** All folds of a rule. They depend on the cues and the seed alone, so every pipeline gets the same. */
    public static List<Split> of(FoldRule rule, Dataset data, Seed seed) {
        List<Split> splits = new ArrayList<>();
        for (int repeat = 0; repeat < rule.repeats(); repeat++) {
            splits.addAll(
                    switch (rule.unit()) {
                        case TRIALS -> stratified(repeat, rule.number(), data, seed.and(repeat));
                        case BLOCKS -> blocks(repeat, rule.number(), data);
                        case RUNS -> leaveOut(repeat, groups(data, Cue::runIndex, "run"));
                        case SESSIONS -> leaveOut(repeat, groups(data, Cue::session, "session"));
                        case HALVES -> List.of(halves(repeat, data));
                        case SUBJECTS -> List.of(calibration(repeat, rule.number(), data));
                        case SPLIT -> List.of(given(repeat, data));
                    });
        }
        return splits;
    }

    private static List<Split> stratified(int repeat, int folds, Dataset data, Seed seed) {
        requireInEachClass(folds, data, folds + " folds", "Use fewer folds, or add runs.");
        return leaveOut(repeat, data.stratify(folds, seed));
    }

    /** Refuses data in which a class has fewer trials than a purpose needs. */
    public static void requireInEachClass(int least, Dataset data, String purpose, String remedy) {
        int[] counts = data.counts();
        for (int c = 0; c < counts.length; c++) {
            if (counts[c] < least) {
                throw new InputException("the class '" + data.classes().get(c) + "' has "
                        + Text.count(counts[c], "usable trial") + ", too few for " + purpose + ". " + remedy);
            }
        }
    }

    private static List<Split> blocks(int repeat, int blocks, Dataset data) {
        int size = data.size();
        if (size < blocks) {
            throw new InputException(
                    Text.count(size, "trial") + " are too few for " + blocks + " blocks. Use fewer, or add runs.");
        }
        return leaveOut(
                repeat,
                IntStream.range(0, size)
                        .map(i -> (int) ((long) i * blocks / size))
                        .toArray());
    }

    private static int[] groups(Dataset data, Function<Cue, ?> key, String noun) {
        List<?> keys = data.cues().stream().map(key).distinct().toList();
        if (keys.size() < 2) {
            throw new InputException("all trials are from one " + noun + ", so none can be left out. Add a " + noun
                    + (noun.equals("run") ? "" : " (BIDS names such as ses-02 tell them apart)")
                    + ", or use --cv blocks:5.");
        }
        return data.cues().stream().map(key).mapToInt(keys::indexOf).toArray();
    }

    private static List<Split> leaveOut(int repeat, int[] groupOf) {
        return IntStream.rangeClosed(0, Arrays.stream(groupOf).max().orElseThrow())
                .mapToObj(group -> new Split(repeat, group, i -> groupOf[i] != group, i -> groupOf[i] == group))
                .toList();
    }

    private static Split halves(int repeat, Dataset data) {
        int[] run = groups(data, Cue::runIndex, "run");
        int lastToTrain = run[run.length - 1] / 2;
        return new Split(repeat, 0, i -> run[i] <= lastToTrain, i -> run[i] > lastToTrain);
    }

    /** The first trials train, as they would in a short calibration before use. */
    private static Split calibration(int repeat, int perClass, Dataset data) {
        requireInEachClass(perClass + 1, data, perClass + " to train and some to test", "Use fewer, or add runs.");
        int[] seen = new int[data.classes().size()];
        boolean[] trains = new boolean[data.size()];
        for (int i = 0; i < trains.length; i++) {
            trains[i] = seen[data.cues().get(i).classIndex()]++ < perClass;
        }
        return new Split(repeat, 0, i -> trains[i], i -> !trains[i]);
    }

    private static Split given(int repeat, Dataset data) {
        List<Event.Part> parts =
                data.cues().stream().map(cue -> cue.event().part()).toList();
        if (!parts.contains(Event.Part.TEST)) {
            throw new InputException(
                    parts.contains(Event.Part.TRAIN)
                            ? "no test trial has one of the classes. Give the test labels with --labels FILE."
                            : "the data has no training and test parts of its own. Name test files with --test, or use --cv 5x5.");
        }
        return new Split(repeat, 0, i -> parts.get(i) != Event.Part.TEST, i -> parts.get(i) == Event.Part.TEST);
    }
}

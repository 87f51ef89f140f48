package eeg.bench.folds;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.audit.Design;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.stage.Seed;
import eeg.bench.design.Groups;
import eeg.bench.design.Overlaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes the folds that a rule asks for. */
public final class Splits {
    private Splits() {}

    /**
     * All folds of a rule. They depend on the trials and the seed alone, so every pipeline gets the same.
     *
     * @throws InputException if the trials cannot be divided in this way
     */
    public static List<Split> of(FoldRule rule, Design design, Seed seed) {
        return of(rule, design, design.trials(), seed);
    }

    /** The folds of a design's trials under other labels, for a permutation test. */
    public static List<Split> of(FoldRule rule, Design design, Dataset labelled, Seed seed) {
        List<Split> splits = of(rule, labelled, keptWhole(rule, design), seed);
        Overlaps unstated = Overlaps.unstated(design);
        return unstated.areBoundToClass()
                ? splits.stream()
                        .map(split -> thinned(split, unstated, labelled))
                        .toList()
                : splits;
    }

    /** The folds of the first repeat, or none if the trials cannot be divided in this way. */
    public static List<Split> ifPossible(FoldRule rule, Design design, Seed seed) {
        try {
            return of(rule.times(1), design, seed);
        } catch (InputException e) {
            return List.of();
        }
    }

    /** The groups of trials that a rule never divides. */
    static int[] keptWhole(FoldRule rule, Design design) {
        return rule.unit() == FoldRule.Unit.GROUPS ? Groups.alike(design) : Groups.blocks(design);
    }

    /** All folds of a rule, given the first trial of each trial's group. */
    public static List<Split> of(FoldRule rule, Dataset data, int[] groupOf, Seed seed) {
        List<Split> splits = new ArrayList<>();
        for (int repeat = 0; repeat < rule.repeats(); repeat++) {
            splits.addAll(
                    switch (rule.unit()) {
                        case TRIALS -> stratified(repeat, rule.number(), data, groupOf, seed.and(repeat));
                        case BLOCKS -> blocks(repeat, rule.number(), groupOf);
                        case GROUPS -> leaveOut(repeat, GroupDeal.inOrder(data, groupOf, rule.number()));
                        case RUNS -> leaveOut(repeat, groups(data, Cue::runIndex, "run"));
                        case SESSIONS -> leaveOut(repeat, groups(data, Cue::session, "session"));
                        case HALVES -> List.of(halves(repeat, data));
                        case SUBJECTS -> List.of(calibration(repeat, rule.number(), data, groupOf));
                        case SPLIT -> List.of(given(repeat, data));
                    });
        }
        return splits;
    }

    /**
     * A fold without the training trials that overlap a test trial. If that would cost a class half of its training
     * trials, the fold stays as it is, and the audit calls its score invalid.
     */
    private static Split thinned(Split split, Overlaps overlaps, Dataset data) {
        BitSet touching = overlaps.touching(split.tests());
        int[] margin = new int[data.classes().size()];
        IntStream.range(0, data.size())
                .filter(split.trains())
                .forEach(i -> margin[data.cues().get(i).classIndex()] += touching.get(i) ? -1 : 1);
        return Arrays.stream(margin).anyMatch(kept -> kept < 0)
                ? split
                : new Split(split.repeat(), split.fold(), split.trains().and(i -> !touching.get(i)), split.tests());
    }

    private static List<Split> stratified(int repeat, int folds, Dataset data, int[] groupOf, Seed seed) {
        requireInEachClass(folds, data, folds + " folds", "Use fewer folds, or add runs.");
        return leaveOut(repeat, data.stratify(GroupDeal.possibleFolds(data, groupOf, folds), seed));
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

    private static List<Split> blocks(int repeat, int blocks, int[] groupOf) {
        int[] firsts = Arrays.stream(groupOf).distinct().sorted().toArray();
        if (firsts.length < blocks) {
            throw new InputException(Text.count(firsts.length, Groups.areSingle(groupOf) ? "trial" : "labelled block")
                    + " are too few for " + blocks + " blocks. Use fewer, or add runs.");
        }
        return leaveOut(
                repeat,
                Arrays.stream(groupOf)
                        .map(first -> (int) ((long) Arrays.binarySearch(firsts, first) * blocks / firsts.length))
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

    /** The first trials train, as they would in a short calibration before use. A block that has begun trains whole. */
    private static Split calibration(int repeat, int perClass, Dataset data, int[] groupOf) {
        requireInEachClass(perClass + 1, data, perClass + " to train and some to test", "Use fewer, or add runs.");
        int[] seen = new int[data.classes().size()];
        boolean[] trains = new boolean[data.size()];
        for (int i = 0; i < trains.length; i++) {
            boolean early = seen[data.cues().get(i).classIndex()]++ < perClass;
            trains[i] = groupOf[i] == i ? early : trains[groupOf[i]];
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

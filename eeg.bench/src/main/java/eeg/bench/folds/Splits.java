package eeg.bench.folds;

import eeg.api.Dataset;
import eeg.api.StageException;
import eeg.api.audit.Design;
import eeg.api.data.InputException;
import eeg.api.evaluate.Fold;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Seed;
import eeg.bench.design.Groups;
import eeg.bench.design.Overlaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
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
        return rule.scheme().groupsLikeTrials() ? Groups.alike(design) : Groups.blocks(design);
    }

    /** All folds of a rule, given the first trial of each trial's group. */
    public static List<Split> of(FoldRule rule, Dataset data, int[] groupOf, Seed seed) {
        FoldScheme scheme = rule.scheme();
        List<Split> splits = new ArrayList<>();
        for (int repeat = 0; repeat < rule.repeats(); repeat++) {
            Seed own = seed.and(repeat);
            List<Fold> folds =
                    StageException.calling(scheme, () -> fixed(scheme.folds(data, groupOf.clone(), own), data.size()));
            check(scheme, folds, groupOf);
            for (int fold = 0; fold < folds.size(); fold++) {
                splits.add(new Split(
                        repeat, fold, folds.get(fold).trains(), folds.get(fold).tests()));
            }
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

    /** Asks each fold about each trial once, so that what is checked is what is used. */
    private static List<Fold> fixed(List<Fold> folds, int trials) {
        return folds.stream()
                .map(fold -> new Fold(members(fold.trains(), trials)::get, members(fold.tests(), trials)::get))
                .toList();
    }

    private static BitSet members(IntPredicate side, int trials) {
        BitSet members = new BitSet();
        IntStream.range(0, trials).filter(side).forEach(members::set);
        return members;
    }

    /** A scheme may be anyone's, and a leak in it would flatter every score. */
    private static void check(FoldScheme scheme, List<Fold> folds, int[] groupOf) {
        if (folds.isEmpty()) {
            throw StageException.of(scheme, "returned no fold");
        }
        BitSet tested = new BitSet();
        for (Fold fold : folds) {
            BitSet trainingGroups = new BitSet();
            members(fold.trains(), groupOf.length).stream().forEach(trial -> trainingGroups.set(groupOf[trial]));
            BitSet tests = members(fold.tests(), groupOf.length);
            if (tests.stream().anyMatch(trial -> trainingGroups.get(groupOf[trial]))) {
                throw StageException.of(scheme, "trains on a trial that it tests, or on another of its group");
            }
            if (tests.intersects(tested)) {
                throw StageException.of(scheme, "tests a trial twice in one repeat");
            }
            tested.or(tests);
        }
    }
}

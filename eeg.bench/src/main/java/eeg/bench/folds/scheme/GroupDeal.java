package eeg.bench.folds.scheme;

import eeg.api.Dataset;
import eeg.api.data.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Deals whole groups of trials to folds, so that every fold tests groups of every class. There are fewer folds than
 * asked for if a class has too few groups for that. A group is known by its first trial, and has that trial's class.
 */
final class GroupDeal {
    private GroupDeal() {}

    /** A fold for each trial. The first fold gets the first groups of each class, so its trials lie close in time. */
    static int[] inOrder(Dataset data, int[] groupOf, int wanted) {
        int folds = possibleFolds(data, groupOf, wanted);
        int[] foldOfGroup = new int[groupOf.length];
        for (List<Integer> groups : byClass(data, groupOf)) {
            for (int i = 0; i < groups.size(); i++) {
                foldOfGroup[groups.get(i)] = (int) ((long) i * folds / groups.size());
            }
        }
        return Arrays.stream(groupOf).map(group -> foldOfGroup[group]).toArray();
    }

    /** The folds that there can be, of so many wanted. */
    static int possibleFolds(Dataset data, int[] groupOf, int wanted) {
        return Math.min(
                wanted,
                byClass(data, groupOf).stream().mapToInt(List::size).min().orElseThrow());
    }

    private static List<List<Integer>> byClass(Dataset data, int[] groupOf) {
        List<List<Integer>> byClass = new ArrayList<>();
        data.classes().forEach(name -> byClass.add(new ArrayList<>()));
        for (int trial = 0; trial < groupOf.length; trial++) {
            if (groupOf[trial] == trial) {
                byClass.get(data.cues().get(trial).classIndex()).add(trial);
            }
        }
        for (int c = 0; c < byClass.size(); c++) {
            if (byClass.get(c).size() < 2) {
                throw new InputException(
                        "all trials of the class '" + data.classes().get(c) + "' are from one block, "
                                + "so no fold can train and test on different ones. Record each class in several blocks.");
            }
        }
        return byClass;
    }
}

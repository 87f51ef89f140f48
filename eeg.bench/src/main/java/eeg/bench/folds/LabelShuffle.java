package eeg.bench.folds;

import eeg.api.Cue;
import eeg.api.audit.Design;
import eeg.api.stage.Seed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The labellings of a permutation test. */
public final class LabelShuffle {
    private LabelShuffle() {}

    /**
     * The classes of a design, shuffled among the trials of the same run and the same part of a split. Trials that the
     * rule keeps together keep one class. The rule {@code groups} is for runs of one class too, so it shuffles across runs.
     */
    public static int[] of(Design design, FoldRule rule, Seed seed) {
        List<Cue> cues = design.trials().cues();
        int[] groupOf = Splits.keptWhole(rule, design);
        SplittableRandom random = seed.random();
        int[] classes = cues.stream().mapToInt(Cue::classIndex).toArray();
        Map<List<?>, List<Integer>> seen = new HashMap<>();
        for (int i = 0; i < classes.length; i++) {
            if (groupOf[i] == i) {
                int run = rule.scheme().groupsLikeTrials() ? 0 : cues.get(i).runIndex();
                List<Integer> peers =
                        seen.computeIfAbsent(List.of(run, cues.get(i).event().part()), unused -> new ArrayList<>());
                peers.add(i);
                int other = peers.get(random.nextInt(peers.size()));
                int moved = classes[other];
                classes[other] = classes[i];
                classes[i] = moved;
            }
        }
        return Arrays.stream(groupOf).map(group -> classes[group]).toArray();
    }
}

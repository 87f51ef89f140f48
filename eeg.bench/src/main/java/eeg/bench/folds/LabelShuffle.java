package eeg.bench.folds;

import eeg.api.Cue;
import eeg.api.stage.Seed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The labellings of a permutation test. */
public final class LabelShuffle {
    private LabelShuffle() {}

    /** The classes of some cues, shuffled among those of the same run and the same part of a split. */
    public static int[] of(List<Cue> cues, Seed seed) {
        SplittableRandom random = seed.random();
        int[] classes = cues.stream().mapToInt(Cue::classIndex).toArray();
        Map<List<?>, List<Integer>> seen = new HashMap<>();
        for (int i = 0; i < classes.length; i++) {
            List<Integer> group = seen.computeIfAbsent(
                    List.of(cues.get(i).runIndex(), cues.get(i).event().part()), unused -> new ArrayList<>());
            group.add(i);
            int other = group.get(random.nextInt(group.size()));
            int moved = classes[other];
            classes[other] = classes[i];
            classes[i] = moved;
        }
        return classes;
    }
}

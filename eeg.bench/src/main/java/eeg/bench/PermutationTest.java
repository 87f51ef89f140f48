package eeg.bench;

import eeg.api.Cue;
import eeg.api.stage.Seed;
import eeg.bench.stats.Significance;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * An accuracy beside what the same procedure reaches when the labels are shuffled within each run. Both are of one
 * repeat, the first.
 *
 * @param permutations the number of shuffles
 * @param observed the accuracy under the true labels
 * @param shuffled the mean accuracy under shuffled labels
 * @param p the share of the labellings, the true one included, that did at least as well as the true one
 */
public record PermutationTest(int permutations, double observed, double shuffled, double p) {
    /** The test of the mean over some subjects, if the evaluation made one. */
    static Optional<PermutationTest> of(List<SubjectResult> subjects) {
        int count = subjects.get(0).shuffled().size();
        if (count == 0) {
            return Optional.empty();
        }
        double observed = subjects.stream()
                .mapToDouble(s -> Decision.accuracy(s.decisionsOf(0)))
                .average()
                .orElseThrow();
        double[] shuffled = IntStream.range(0, count)
                .mapToDouble(k -> subjects.stream()
                        .mapToDouble(s -> s.shuffled().get(k))
                        .average()
                        .orElseThrow())
                .toArray();
        return Optional.of(new PermutationTest(
                count, observed, Vectors.mean(shuffled), Significance.permutation(observed, shuffled)));
    }

    /** The classes of some cues, shuffled among those of the same run and the same part of a split. */
    static int[] shuffle(List<Cue> cues, Seed seed) {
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

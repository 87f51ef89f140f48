package eeg.bench;

import eeg.bench.run.Outcome;
import eeg.bench.stats.Significance;
import eeg.bench.stats.TestedTrial;
import eeg.math.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An accuracy beside what the same procedure reaches when the labels are shuffled within each run. Both are of one
 * repeat, the first.
 *
 * @param permutations the number of shuffles
 * @param observed the accuracy under the true labels, from 0 to 1
 * @param shuffled the mean accuracy under shuffled labels, from 0 to 1
 * @param p the share of the labellings, the true one included, that did at least as well as the true one
 */
public record PermutationTest(int permutations, double observed, double shuffled, double p) {
    /** The test of the mean over some subjects, if the evaluation made one. */
    static Optional<PermutationTest> of(List<Outcome> subjects) {
        int count = subjects.get(0).shuffled().size();
        if (count == 0) {
            return Optional.empty();
        }
        double observed = subjects.stream()
                .mapToDouble(s -> TestedTrial.accuracy(s.decisionsOf(0)))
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
}

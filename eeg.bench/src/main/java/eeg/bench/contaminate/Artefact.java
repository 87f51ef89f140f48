package eeg.bench.contaminate;

import eeg.api.stage.Stage;
import java.util.BitSet;
import java.util.SplittableRandom;

/** One model of contamination. It is described and parsed as a stage is. */
interface Artefact extends Stage {
    /** Adds this artefact, at the scale of the clean samples. */
    void add(TrialEditor editor, ChannelMoments clean, SplittableRandom random);

    /** A whole number whose expectation is {@code expected}, so that small rates are right on average. */
    static long count(double expected, SplittableRandom random) {
        return (long) Math.floor(expected + random.nextDouble());
    }

    /** That share of the numbers below {@code total}, without repetition, by Floyd's method. */
    static int[] share(double share, int total, SplittableRandom random) {
        BitSet chosen = new BitSet();
        for (int limit = total - (int) Math.min(total, count(share * total, random)); limit < total; limit++) {
            int pick = random.nextInt(limit + 1);
            chosen.set(chosen.get(pick) ? limit : pick);
        }
        return chosen.stream().toArray();
    }
}

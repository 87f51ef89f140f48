package eeg.bench.stats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Two pipelines on the same trials, in one repeat: the counts that McNemar's test needs.
 *
 * @param trials the trials that both were tested on
 * @param onlyFirst those that only the first got right
 * @param onlySecond those that only the second got right
 */
public record Disagreement(int trials, int onlyFirst, int onlySecond) {
    /** A longer window may have cost one pipeline a trial, so trials are matched by their number. */
    public static Disagreement of(List<TestedTrial> first, List<TestedTrial> second) {
        Map<Integer, Boolean> secondIsRight = new HashMap<>();
        second.forEach(decision -> secondIsRight.put(decision.trial(), decision.isRight()));
        int trials = 0;
        int onlyFirst = 0;
        int onlySecond = 0;
        for (TestedTrial decision : first) {
            Boolean other = secondIsRight.get(decision.trial());
            if (other != null) {
                trials++;
                onlyFirst += decision.isRight() && !other ? 1 : 0;
                onlySecond += other && !decision.isRight() ? 1 : 0;
            }
        }
        return new Disagreement(trials, onlyFirst, onlySecond);
    }
}

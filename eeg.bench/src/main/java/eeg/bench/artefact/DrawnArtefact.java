package eeg.bench.artefact;

import eeg.api.data.Trial;
import eeg.api.evaluate.Artefact;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** An artefact that is drawn onto the samples in place, as all built-in ones are. */
interface DrawnArtefact extends Artefact {
    /** Adds this artefact, at the scale of the clean samples. */
    void add(TrialEditor editor, ChannelMoments clean, SplittableRandom random);

    @Override
    default List<Trial> addTo(List<Trial> trials, List<Trial> clean, SplittableRandom random) {
        TrialEditor editor = new TrialEditor(trials);
        add(editor, new ChannelMoments(clean), random);
        return editor.finish();
    }

    /** A number between two positive bounds, of which each doubling is as likely as any other. */
    static double between(double low, double high, SplittableRandom random) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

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

package eeg.bench.folds.scheme;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import java.util.List;
import java.util.function.Function;

/** What several schemes ask of the trials. */
final class Parts {
    private Parts() {}

    /** Each trial's run or session, numbered from 0. There must be two. */
    static int[] of(Dataset trials, Function<Cue, ?> key, String noun) {
        List<?> keys = trials.cues().stream().map(key).distinct().toList();
        if (keys.size() < 2) {
            throw new InputException("all trials are from one " + noun + ", so none can be left out. Add a " + noun
                    + (noun.equals("run") ? "" : " (BIDS names such as ses-02 tell them apart)")
                    + ", or use --cv blocks:5.");
        }
        return trials.cues().stream().map(key).mapToInt(keys::indexOf).toArray();
    }

    /** Refuses data in which a class has fewer trials than a purpose needs. */
    static void requireInEachClass(int least, Dataset trials, String purpose, String remedy) {
        int[] counts = trials.counts();
        for (int c = 0; c < counts.length; c++) {
            if (counts[c] < least) {
                throw new InputException("the class '" + trials.classes().get(c) + "' has "
                        + Text.count(counts[c], "usable trial") + ", too few for " + purpose + ". " + remedy);
            }
        }
    }
}

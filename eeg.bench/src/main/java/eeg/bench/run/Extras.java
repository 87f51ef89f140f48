package eeg.bench.run;

import eeg.api.Registry;
import java.util.Optional;

/**
 * What is done for each subject besides the folds.
 *
 * @param eyes the source of the eye check's stages, or nothing for no eye check
 * @param permutations the shuffles of the permutation test, or 0 for none
 * @param separateFits whether the pipelines of a fold must not share work, so that their times can be compared
 */
public record Extras(Optional<Registry> eyes, int permutations, boolean separateFits) {
    public static final Extras NONE = new Extras(Optional.empty(), 0, false);

    @Override
    public String toString() {
        return "eye check " + eyes.isPresent() + "; permutations " + permutations + "; separate fits " + separateFits;
    }
}

package eeg.bench.study;

import eeg.api.Pipeline;
import eeg.bench.Scheme;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a user changes in a study without editing its file.
 *
 * @param scheme takes the place of every section's
 * @param values new values for variables of {@code let} and {@code vary}
 * @param methods take the place of every section's, unless there are none
 * @param only the methods of the study that are run; all if there are none
 * @param eyeCheck whether each method gets the eye check, in the first setting that has it
 */
public record Overrides(
        Optional<Scheme> scheme,
        Map<String, String> values,
        Map<String, Pipeline> methods,
        List<String> only,
        boolean eyeCheck) {
    /** The study as it is written. */
    public static Overrides none(boolean eyeCheck) {
        return new Overrides(Optional.empty(), Map.of(), Map.of(), List.of(), eyeCheck);
    }
}

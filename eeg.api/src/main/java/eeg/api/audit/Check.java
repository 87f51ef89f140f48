package eeg.api.audit;

import eeg.api.Registry;
import eeg.api.stage.State;
import java.util.List;

/**
 * One way in which a score can mislead, and the test for it. This is a service: every provider runs in every evaluation.
 *
 * <p>A check is called from several threads and keeps no state. It decides from evidence, and is silent on a sound
 * design. If it throws, the evaluation goes on, with a caution that names it.
 */
public interface Check {
    /**
     * The checks of a registry, in the order of their codes.
     *
     * @throws eeg.api.data.InputException if one fails to start, or two have the same code
     */
    static List<Check> in(Registry registry) {
        return registry.providers(Check.class, Check::code);
    }

    /** The code of its findings, such as "run-confound". A plugin's has a dot in it, as in "acme.heartbeat". */
    String code();

    /** What is wrong with one pipeline on one subject. The audit adds the code, the subject and the pipeline. */
    List<Finding> inspect(Evidence evidence);

    /**
     * What {@link #compare} needs to know of a subject. Keep it small: subjects are not all in memory at once, and it is
     * stored with each result.
     *
     * @param pooled whether some subjects learn from others
     */
    default State summarize(Design design, boolean pooled) {
        return State.empty();
    }

    /** What is wrong between two or more subjects. Each finding names those that it is {@linkplain Finding#about about}. */
    default List<Finding> compare(List<Summary> subjects) {
        return List.of();
    }
}

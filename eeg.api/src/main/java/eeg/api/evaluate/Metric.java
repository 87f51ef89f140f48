package eeg.api.evaluate;

import eeg.api.Registry;
import eeg.api.stage.Stage;
import java.util.OptionalDouble;

/** One number for how well a pipeline did on a subject. This is a service, for {@code --metric}. */
public interface Metric extends Stage {
    /**
     * The metric of a text such as {@code f-score(beta=2)}.
     *
     * @throws eeg.api.data.InputException if the metric or a parameter is unknown, or a value is out of range
     */
    static Metric parse(String text, Registry registry) {
        return registry.parse(Metric.class, text);
    }

    /**
     * A finite value, or nothing where these decisions do not define one. It does not depend on their order within a
     * fold, and repeating all folds does not change it. Several threads may ask at once.
     */
    OptionalDouble of(Decisions decisions);

    /** Whether a higher value is the better one. A loss says no. */
    default boolean higherIsBetter() {
        return true;
    }
}

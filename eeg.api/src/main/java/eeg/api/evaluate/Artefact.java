package eeg.api.evaluate;

import eeg.api.data.Trial;
import eeg.api.stage.Stage;
import java.util.List;
import java.util.SplittableRandom;

/** One model of contamination, to test how well a pipeline bears it. This is a service, for {@code --contaminate}. */
public interface Artefact extends Stage {
    /**
     * The trials with this artefact: as many, in the same order, with the same channels and lengths. A trial that is not
     * hit is best returned as it is, since it keeps what has been computed of it. Several threads may ask at once.
     *
     * @param trials at least one. Of a raw recording they are its stretches of 3 s in turn, and the last may be shorter
     * @param clean trials without artefacts, from which to take the size of the signal. They are never test trials
     * @param random the source of all randomness
     * @throws eeg.api.data.InputException if the artefact does not suit these channels
     */
    List<Trial> addTo(List<Trial> trials, List<Trial> clean, SplittableRandom random);

    /** Whether it belongs to a stretch of the recording and not to a trial, and so always enters ahead of the filters. */
    default boolean isRaw() {
        return false;
    }
}

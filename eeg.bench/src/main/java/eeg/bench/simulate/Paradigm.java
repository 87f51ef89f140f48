package eeg.bench.simulate;

import eeg.api.data.Event;
import java.util.List;
import java.util.SplittableRandom;

/** What the subject is shown or asked to do, and when. */
sealed interface Paradigm permits Imagery, Paradigm.Stimulation {
    /** The names of the classes, which are also the labels of their events. */
    List<String> classes();

    /** The label of one trial of a run, before the trials are shuffled. */
    default String label(int trial) {
        return classes().get(trial % classes().size());
    }

    /** The length of a trial in seconds. */
    double seconds();

    /** The mean pause between trials in seconds. Each is up to a quarter longer or shorter. */
    double pause();

    /** A paradigm in which one source responds to stimuli. */
    sealed interface Stimulation extends Paradigm permits Oddball, Flicker {
        /** The electrode above that source. */
        String electrode();

        /**
         * Adds the response to a cue to the source's samples, in microvolts.
         *
         * @param strength 1 for a usual response
         */
        void respond(Event cue, double strength, double rate, double[] source, SplittableRandom random);
    }
}

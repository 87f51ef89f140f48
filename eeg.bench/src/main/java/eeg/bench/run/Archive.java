package eeg.bench.run;

import eeg.api.Pipeline;
import eeg.api.data.Subject;
import java.util.Optional;

/** Where a run finds the outcomes of earlier runs, and leaves its own. */
public interface Archive {
    /** The outcomes of one subject under one protocol. */
    interface Shelf {
        Optional<Outcome> find(Pipeline pipeline);

        void put(Pipeline pipeline, Outcome outcome);
    }

    Shelf shelf(Cohort cohort, Subject subject, Protocol protocol);
}

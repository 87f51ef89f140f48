package eeg.bench;

import eeg.api.data.Classes;
import eeg.api.stage.Seed;
import eeg.bench.contaminate.Contamination;


/** All that decides a result, besides the data and the pipeline. */
record Protocol(Classes classes, Scheme scheme, Contamination contamination, boolean withOthers, long seed) {

    /** Whether a subject's result depends on the other subjects' trials. */
    boolean pooled() {
        return withOthers || scheme.unit() == Scheme.Unit.SUBJECTS;
    }

    Seed seedOf(String subject) {
        return new Seed(seed).and(subject);
    }

    @Override
    public String toString() {
        return "classes " + classes + "; cv " + scheme + (withOthers ? " with the other subjects" : "")
                + (contamination.isNone() ? "" : "; " + contamination) + "; seed " + seed;
    }
}

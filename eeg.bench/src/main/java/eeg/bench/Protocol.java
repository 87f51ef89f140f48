package eeg.bench;

import eeg.api.data.Classes;
import eeg.api.stage.Seed;
import eeg.bench.contaminate.Contamination;

/** All that decides a result, besides the data and the pipeline. */
record Protocol(
        Classes classes, Scheme scheme, Contamination contamination, boolean withOthers, long seed, Checks checks) {
    /** Whether a subject's result depends on the other subjects' trials. */
    boolean pooled() {
        return withOthers || scheme.unit() == Scheme.Unit.SUBJECTS;
    }

    Seed seedOf(String subject) {
        return new Seed(seed).and(subject);
    }

    Protocol with(Scheme other) {
        return new Protocol(classes, other, contamination, withOthers, seed, checks);
    }

    Protocol with(Contamination other) {
        return new Protocol(classes, scheme, other, withOthers, seed, checks);
    }

    Protocol with(Checks other) {
        return new Protocol(classes, scheme, contamination, withOthers, seed, other);
    }

    Protocol withOtherSubjects() {
        return new Protocol(classes, scheme, contamination, true, seed, checks);
    }

    Protocol withSeed(long other) {
        return new Protocol(classes, scheme, contamination, withOthers, other, checks);
    }

    @Override
    public String toString() {
        return "classes " + classes + "; cv " + scheme + (withOthers ? " with the other subjects" : "")
                + (contamination.isNone() ? "" : "; " + contamination) + "; seed " + seed;
    }
}

package eeg.bench.run;

import eeg.api.data.Classes;
import eeg.api.stage.Seed;
import eeg.bench.contaminate.Contamination;
import eeg.bench.folds.FoldRule;

/** All that decides a result, besides the data and the pipeline. */
public record Protocol(
        Classes classes, FoldRule scheme, Contamination contamination, boolean withOthers, long seed, Extras extras) {
    /** Whether a subject's result depends on the other subjects' trials. */
    public boolean pooled() {
        return withOthers || scheme.unit() == FoldRule.Unit.SUBJECTS;
    }

    Seed seedOf(String subject) {
        return new Seed(seed).and(subject);
    }

    public Protocol with(FoldRule other) {
        return new Protocol(classes, other, contamination, withOthers, seed, extras);
    }

    public Protocol with(Contamination other) {
        return new Protocol(classes, scheme, other, withOthers, seed, extras);
    }

    public Protocol with(Extras other) {
        return new Protocol(classes, scheme, contamination, withOthers, seed, other);
    }

    public Protocol withOtherSubjects() {
        return new Protocol(classes, scheme, contamination, true, seed, extras);
    }

    public Protocol withSeed(long other) {
        return new Protocol(classes, scheme, contamination, withOthers, other, extras);
    }

    @Override
    public String toString() {
        return "classes " + classes + "; cv " + scheme + (withOthers ? " with the other subjects" : "")
                + (contamination.isNone() ? "" : "; " + contamination) + "; seed " + seed;
    }
}

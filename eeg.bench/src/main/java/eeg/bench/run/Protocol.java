package eeg.bench.run;

import eeg.api.audit.Design;
import eeg.api.data.Classes;
import eeg.api.stage.Seed;
import eeg.bench.contaminate.Contamination;
import eeg.bench.folds.FoldRule;
import eeg.bench.folds.SafeFolds;
import java.util.Optional;

/**
 * All that decides a result, besides the data and the pipeline.
 *
 * @param named the scheme, if the user has named one
 */
public record Protocol(
        Classes classes,
        Optional<FoldRule> named,
        Contamination contamination,
        boolean withOthers,
        long seed,
        Extras extras) {
    /** Whether a subject's result depends on the other subjects' trials. */
    public boolean pooled() {
        return withOthers || scheme().trainsOnOtherSubjects();
    }

    /** The scheme, unless none is named and a subject's design calls for another. */
    public FoldRule scheme() {
        return named.orElse(SafeFolds.USUAL);
    }

    /** The folds for one subject. */
    SafeFolds foldsFor(Design design) {
        return named.map(rule -> new SafeFolds(rule, "")).orElseGet(() -> SafeFolds.of(design));
    }

    Seed seedOf(String subject) {
        return new Seed(seed).and(subject);
    }

    public Protocol with(FoldRule other) {
        return new Protocol(classes, Optional.of(other), contamination, withOthers, seed, extras);
    }

    public Protocol with(Contamination other) {
        return new Protocol(classes, named, other, withOthers, seed, extras);
    }

    public Protocol with(Extras other) {
        return new Protocol(classes, named, contamination, withOthers, seed, other);
    }

    public Protocol withOtherSubjects() {
        return new Protocol(classes, named, contamination, true, seed, extras);
    }

    public Protocol withSeed(long other) {
        return new Protocol(classes, named, contamination, withOthers, other, extras);
    }

    @Override
    public String toString() {
        return "classes " + classes + "; cv " + scheme() + (withOthers ? " with the other subjects" : "")
                + (contamination.isNone() ? "" : "; " + contamination) + "; seed " + seed;
    }
}

package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.data.Layout;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Seed;
import eeg.math.Matrix;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The clauses for {@link FeatureMap.Fitted#heldOut}. A map that gives none passes them. */
final class HeldOutChecks {
    private final FeatureMap stage;
    private final Sample usual;

    HeldOutChecks(FeatureMap stage, Layout layout, List<String> classes) {
        this.stage = (FeatureMap) Checks.closed(stage);
        this.usual = Sample.of(layout, classes, 1, 10, 10);
    }

    Stream<DynamicTest> all() {
        return Stream.of(
                Clause.of("gives held-out features for each training trial, or none", this::haveTheirShape),
                Clause.of("holds each trial out of the fit that gives its held-out features", this::areHeldOut));
    }

    /** Also checked on every other sample that a map is fitted on. */
    static void checkShape(FeatureMap.Fitted fitted, Trials training) {
        fitted.heldOut().ifPresent(heldOut -> {
            assertEquals(training.size(), heldOut.rows(), "rows of held-out features, one for each training trial");
            assertEquals(fitted.apply(training.get(0)).length, heldOut.columns(), "held-out features in a row");
            assertTrue(heldOut.isFinite(), "the held-out features hold NaN or infinity");
        });
    }

    private void haveTheirShape() {
        FeatureMap.Fitted fitted = fit();
        checkShape(fitted, usual.trials());
        assertEquals(fitted.heldOut(), fit().heldOut(), "two fits on the same data give other held-out features");
    }

    private void areHeldOut() {
        FeatureMap.Fitted fitted = fit();
        fitted.heldOut()
                .ifPresent(heldOut -> assertNotEquals(
                        Matrix.ofRows(usual.trials().list().stream()
                                .map(fitted::apply)
                                .toList()),
                        heldOut,
                        "they are what the fit on all trials gives; fit without each trial, or give none"));
    }

    private FeatureMap.Fitted fit() {
        return stage.fit(usual.trials(), Context.of(stage, new Seed(1)));
    }
}

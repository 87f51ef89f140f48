package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.data.Layout;
import eeg.api.data.Origin;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Seed;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The clauses for what only a trial transform has. One that keeps the interface's defaults passes them. */
final class TransformChecks {
    private final TrialTransform stage;
    private final Sample usual;
    private final Sample newUser;

    TransformChecks(TrialTransform stage, Layout layout, List<String> classes) {
        this.stage = (TrialTransform) Checks.closed(stage);
        this.usual = Sample.of(layout, classes, 1, 10, 10);
        this.newUser = Sample.of(layout, classes, 2, 3, 3).map(x -> x.times(2));
    }

    Stream<DynamicTest> all() {
        return Stream.of(
                Clause.of("hands on training trials of the shape of new ones", this::handsOnTraining),
                Clause.of("follows a session from where apply stands", this::followerStartsAtApply),
                Clause.of("follows each session afresh", this::followsAfresh),
                Clause.of("follows alike after saving and loading", this::followsAfterSaving),
                Clause.of("calibrates into a new fit that later stages can take", this::calibrates));
    }

    private void handsOnTraining() {
        TrialTransform.Fitted fitted = fit();
        Trials given = training();
        Trials handedOn = fitted.applyToTraining(given);
        Trial asNew = fitted.apply(usual.trial(usual.test().get(0)));
        handedOn.list().forEach(trial -> sameShape(asNew, trial, "applyToTraining and apply"));
        assertEquals(given.labels().classes(), handedOn.labels().classes(), "the classes that are handed on");
        assertTrue(
                Set.copyOf(given.labels().origins())
                        .containsAll(handedOn.labels().origins()),
                "trials have lost their origins; pass them on with Labels.from or Labels.select");
        assertEquals(data(handedOn), data(fitted.applyToTraining(training())), "two calls of applyToTraining differ");
    }

    private void followerStartsAtApply() {
        TrialTransform.Fitted fitted = fit();
        Trial applied = fitted.apply(usual.trial(usual.test().get(0)));
        fitted.follower().ifPresent(follower -> {
            Trial first = follower.next(usual.trial(usual.test().get(0)), 1);
            Checks.close(applied.data().flatten(), first.data().flatten(), "the first trial differs from apply's");
            // A stream's windows overlap, wholly if no time has passed, and an electrode can come off.
            for (double novelty : new double[] {0, 0.1, 1}) {
                Matrix next = usual.test().get(1);
                for (Matrix trial : List.of(next, Flaw.FLAT.putInto(next))) {
                    Trial followed = assertDoesNotThrow(
                            () -> follower.next(usual.trial(trial), novelty), "at a novelty of " + novelty);
                    sameShape(applied, followed, "the follower and apply");
                }
            }
        });
    }

    private void followsAfresh() {
        TrialTransform.Fitted fitted = fit();
        List<Matrix> applied = applied(fitted);
        List<Matrix> followed = followed(fitted);
        assertEquals(followed, followed(fitted), "a session depends on the one before; keep state in the follower");
        assertEquals(applied, applied(fitted), "following has changed what apply gives");
    }

    private void followsAfterSaving() {
        TrialTransform.Fitted fitted = fit();
        assertEquals(followed(fitted), followed(reloaded(fitted)), "the restored stage follows otherwise");
    }

    private void calibrates() {
        TrialTransform.Fitted fitted = fit();
        List<Matrix> before = applied(fitted);
        TrialTransform.Fitted moved = fitted.calibrated(newUser.trials(), context());
        assertEquals(before, applied(fitted), "calibrating has changed the fit that it started from");
        Trial trial = newUser.trial(newUser.test().get(0));
        sameShape(fitted.apply(trial), moved.apply(trial), "the calibrated fit and the first");
        // A population's model is calibrated after loading, and the user's model is saved again.
        TrialTransform.Fitted loaded = reloaded(reloaded(fitted).calibrated(newUser.trials(), context()));
        assertEquals(applied(moved), applied(loaded), "a calibration differs after saving and loading");
        assertEquals(followed(moved), followed(loaded), "a calibration follows otherwise after saving and loading");
    }

    private static void sameShape(Trial expected, Trial actual, String which) {
        assertEquals(expected.layout(), actual.layout(), which + " give other channels");
        assertEquals(expected.samples(), actual.samples(), which + " give other lengths");
    }

    /** The training trials, from two runs. */
    private Trials training() {
        List<Origin> origins = IntStream.range(0, usual.training().size())
                .mapToObj(
                        i -> new Origin("subject", "", 2 * i / usual.training().size(), true))
                .toList();
        return Trials.of(usual.trials().list(), usual.labels().from(origins));
    }

    private TrialTransform.Fitted fit() {
        return stage.fit(training(), context());
    }

    private Context context() {
        return Context.of(stage, new Seed(1));
    }

    private TrialTransform.Fitted reloaded(TrialTransform.Fitted fitted) {
        return ((TrialTransform) Checks.fromText(stage)).restore(fitted.state());
    }

    private List<Matrix> applied(TrialTransform.Fitted fitted) {
        return usual.test().stream()
                .map(x -> fitted.apply(usual.trial(x)).data())
                .toList();
    }

    /** What a new follower makes of the test trials in turn; nothing if there is none. */
    private List<Matrix> followed(TrialTransform.Fitted fitted) {
        return fitted.follower().stream()
                .flatMap(follower -> usual.test().stream()
                        .map(x -> follower.next(usual.trial(x), 1).data()))
                .toList();
    }

    private static List<Matrix> data(Trials trials) {
        return trials.list().stream().map(Trial::data).toList();
    }
}

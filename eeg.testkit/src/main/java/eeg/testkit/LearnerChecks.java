package eeg.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.data.Layout;
import eeg.api.stage.Context;
import eeg.api.stage.Parameter;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.math.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The clauses for the stages after {@code epoch}. */
final class LearnerChecks<D, X> {
    private final Stage declared;
    private final Stage stage;
    private final Probe<D, X> probe;
    private final Layout layout;
    private final List<String> classes;
    private final Sample usual;
    private final Sample other;

    LearnerChecks(Stage stage, Probe<D, X> probe, Layout layout, List<String> classes) {
        this.declared = stage;
        this.stage = Checks.closed(stage);
        this.probe = probe;
        this.layout = layout;
        this.classes = classes;
        this.usual = Sample.of(layout, classes, 1, 10, 10);
        this.other = Sample.of(layout, classes, 2, 10, 10);
    }

    Stream<DynamicTest> all() {
        Stream<DynamicTest> sound = Stream.of(
                Clause.of("gives finite output of one shape", () -> run(usual)),
                Clause.of("repeats exactly", this::repeats),
                Clause.of("draws no random number twice", this::drawsAfresh),
                Clause.of("leaves its input alone", this::leavesInputAlone),
                Clause.of("ignores other test trials", this::ignoresOtherTestTrials),
                Clause.of("keeps fits apart", this::keepsFitsApart),
                Clause.of("keeps settings apart", this::keepsSettingsApart),
                Clause.of("is thread-safe", this::threadSafe),
                Clause.of("survives saving and loading", this::survivesSaving));
        Stream<DynamicTest> extreme = Stream.of(
                extreme("three unequal classes", Sample.of(layout, classes, 3, 9, 7, 6)),
                extreme("one trial a class", Sample.of(layout, classes, 4, 1, 1)),
                extreme("fewer samples than channels", usual.map(x -> x.columnRange(0, Math.max(1, x.rows() / 2)))),
                extreme("identical trials", usual.map(x -> usual.training().get(0))),
                extreme("trials of zeros", usual.map(x -> x.times(0))),
                extreme("a test trial of zeros", usual.withTest(x -> x.times(0))));
        return Stream.of(Checks.declaration(declared), sound, Flaw.tests(flaw -> run(usual.map(flaw))), extreme)
                .flatMap(tests -> tests);
    }

    private DynamicTest extreme(String name, Sample sample) {
        return Clause.of("works on or refuses " + name, () -> Checks.worksOrRefuses(() -> run(sample)));
    }

    private void repeats() {
        Probe.Fitted<X> first = fit(usual);
        Probe.Fitted<X> second = fit(usual);
        assertArrayEquals(outputs(first, usual), outputs(second, usual), "take all randomness from Context.draws()");
        sameState(first.state().get(), second.state().get(), "two fits on the same data differ");
    }

    private void drawsAfresh() {
        Context context = Context.of(stage, new Seed(1));
        probe.fit(stage, probe.training(usual), context);
        assertTrue(
                context.notes().stream().noneMatch(note -> note.message().startsWith("Context.random()")),
                "each call of Context.random() starts the same sequence again; use Context.draws()");
    }

    private void leavesInputAlone() {
        Probe.Fitted<X> fitted = fit(usual);
        X input = probe.input(usual, usual.test().get(0));
        double[] before = probe.content(input);
        double[] output = fitted.output().apply(input);
        double[] outputBefore = output.clone();
        assertArrayEquals(before, probe.content(input), "the input was changed");
        output(fitted, probe.input(usual, usual.test().get(1)));
        assertArrayEquals(outputBefore, output, "a later call changed an earlier result; return a new array");
    }

    private void ignoresOtherTestTrials() {
        double[][] inOrder = run(usual);
        Probe.Fitted<X> fitted = fit(usual);
        for (int i = inOrder.length - 1; i >= 0; i--) {
            double[] output = output(fitted, probe.input(usual, usual.test().get(i)));
            assertArrayEquals(inOrder[i], output, "the result for a trial depends on the trials before it");
        }
    }

    /** Folds share one stage and their trial objects, and so the trials' memos. */
    private void keepsFitsApart() {
        double[][] expected = run(usual);
        Probe.Fitted<X> first = fit(usual);
        Probe.Fitted<X> second = fit(other);
        for (int i = 0; i < expected.length; i++) {
            X input = probe.input(usual, usual.test().get(i));
            output(second, input);
            assertArrayEquals(expected[i], output(first, input), "another fit changed this one's result");
        }
    }

    /** The candidates of a tuned parameter share their training data, and so its memo. */
    private void keepsSettingsApart() throws Throwable {
        D training = probe.training(usual);
        List<X> inputs = inputs(usual);
        for (Parameter<?> parameter : stage.settings().descriptor().parameters()) {
            Checks.worksOrRefuses(() -> {
                Optional<Stage> variant = variant(parameter);
                if (variant.isPresent()) {
                    outputs(fit(variant.get(), training), inputs);
                }
            });
        }
        double[][] expected = run(usual);
        double[][] actual = outputs(fit(stage, training), inputs);
        for (int i = 0; i < expected.length; i++) {
            Checks.close(expected[i], actual[i], "a memo key leaves out a setting that its value depends on");
        }
    }

    private <T> Optional<Stage> variant(Parameter<T> parameter) {
        return parameter.candidates().stream()
                .filter(value -> !value.equals(stage.settings().get(parameter)))
                .findFirst()
                .map(value -> stage.settings().with(parameter, value).stage());
    }

    private void threadSafe() throws Throwable {
        List<Sample> samples = List.of(usual, other);
        List<double[][]> expected = samples.stream().map(this::run).toList();
        Checks.atOnce(
                thread -> assertArrayEquals(expected.get(thread % 2), run(samples.get(thread % 2)), "fits at once"));
        Probe.Fitted<X> shared = fit(usual);
        Checks.atOnce(thread -> {
            List<X> inputs = inputs(usual);
            for (int call = 0; call < 50; call++) {
                int i = (thread + call) % inputs.size();
                assertArrayEquals(expected.get(0)[i], output(shared, inputs.get(i)), "calls at once");
            }
        });
    }

    private void survivesSaving() {
        Probe.Fitted<X> fitted = fit(usual);
        State state = fitted.state().get();
        Probe.Fitted<X> loaded = probe.restore(Checks.fromText(stage), state);
        assertArrayEquals(outputs(fitted, usual), outputs(loaded, usual), "the restored stage gives other results");
        sameState(state, loaded.state().get(), "the restored stage saves another state");
    }

    /** For classifiers only, with so many training trials of each class. */
    void classifies(int each) {
        for (Sample sample :
                List.of(Sample.of(layout, classes, 1, each, each), Sample.of(layout, classes, 5, each, each, each))) {
            double[][] scores = run(sample);
            for (int i = 0; i < scores.length; i++) {
                assertEquals(i % sample.labels().classCount(), Vectors.argMax(scores[i]), "the highest score's class");
            }
        }
    }

    private static void sameState(State expected, State actual, String message) {
        assertEquals(expected.allArrays(), actual.allArrays(), message);
        assertEquals(expected.allTexts(), actual.allTexts(), message);
    }

    private double[][] run(Sample sample) {
        return outputs(fit(sample), sample);
    }

    private Probe.Fitted<X> fit(Sample sample) {
        return fit(stage, probe.training(sample));
    }

    private Probe.Fitted<X> fit(Stage method, D training) {
        Probe.Fitted<X> fitted = probe.fit(method, training, Context.of(method, new Seed(1)));
        fitted.state()
                .get()
                .allArrays()
                .forEach((name, array) ->
                        assertTrue(array.isFinite(), "the state holds NaN or infinity in '" + name + "'"));
        return fitted;
    }

    private List<X> inputs(Sample sample) {
        return sample.test().stream().map(trial -> probe.input(sample, trial)).toList();
    }

    private double[][] outputs(Probe.Fitted<X> fitted, Sample sample) {
        return outputs(fitted, inputs(sample));
    }

    private double[][] outputs(Probe.Fitted<X> fitted, List<X> inputs) {
        double[][] outputs = inputs.stream().map(input -> output(fitted, input)).toArray(double[][]::new);
        for (double[] output : outputs) {
            assertEquals(outputs[0].length, output.length, "the output's size differs from trial to trial");
        }
        return outputs;
    }

    private double[] output(Probe.Fitted<X> fitted, X input) {
        double[] output = fitted.output().apply(input).clone();
        assertTrue(output.length > 0, "the output is empty");
        assertTrue(Vectors.isFinite(output), "the output holds NaN or infinity");
        return output;
    }
}

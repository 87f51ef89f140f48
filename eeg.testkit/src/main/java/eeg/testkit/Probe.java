package eeg.testkit;

import eeg.api.stage.Context;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.math.Matrix;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One face for all kinds of stage that learn, so that each clause of the contract is written once.
 *
 * @param <D> the training data of such a stage
 * @param <X> what its fitted form takes
 */
interface Probe<D, X> {
    /** A fitted stage whose output, whatever it is, comes as numbers. */
    record Fitted<X>(Function<X, double[]> output, Supplier<State> state) {}

    /** New training data. */
    D training(Sample sample);

    /** A new input for one trial of a sample. */
    X input(Sample sample, Matrix trial);

    /** A copy of the numbers in an input. */
    double[] content(X input);

    Fitted<X> fit(Stage stage, D training, Context context);

    Fitted<X> restore(Stage stage, State state);
}

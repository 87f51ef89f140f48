package eeg.testkit;

import eeg.math.Matrix;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** What is wrong with the channels of many a real recording. A stage has to work in spite of it. */
enum Flaw {
    FLAT("a flat channel", x -> Matrix.generate(x.rows(), x.columns(), (i, t) -> i == x.rows() - 1 ? 0 : x.get(i, t))),
    DUPLICATE("a duplicated channel", x -> Matrix.generate(x.rows(), x.columns(), (i, t) -> x.get(i == 1 ? 0 : i, t))),
    AVERAGE_REFERENCE(
            "average-referenced channels", x -> x.transpose().centreRows().transpose()),
    VOLTS("data in volts", x -> x.times(1e-6));

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // the lambdas above hold no state
    private final UnaryOperator<Matrix> change;

    Flaw(String description, UnaryOperator<Matrix> change) {
        this.description = description;
        this.change = change;
    }

    /** Channels by samples, with this flaw. */
    Matrix putInto(Matrix trial) {
        return change.apply(trial);
    }

    /** A test for each flaw, which gives the check a function that puts the flaw into channels by samples. */
    static Stream<DynamicTest> tests(ThrowingConsumer<UnaryOperator<Matrix>> check) {
        return Stream.of(values())
                .map(flaw -> Clause.of("works on " + flaw.description, () -> check.accept(flaw.change)));
    }
}

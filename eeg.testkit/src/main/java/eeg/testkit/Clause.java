package eeg.testkit;

import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** One clause of a contract, as a test. Maven numbers such tests and drops their names, so a failure says its own. */
final class Clause {
    private Clause() {}

    static DynamicTest of(String name, Executable check) {
        return DynamicTest.dynamicTest(name, () -> {
            try {
                check.execute();
            } catch (AssertionError | Exception failure) {
                String cause = failure instanceof AssertionError ? failure.getMessage() : failure.toString();
                throw new AssertionError("The clause '" + name + "' fails: " + cause, failure);
            }
        });
    }
}

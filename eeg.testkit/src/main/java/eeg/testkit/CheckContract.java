package eeg.testkit;

import eeg.api.audit.Check;
import eeg.api.data.Recording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What is asked of a {@link Check} of the audit. It is declared as a service and has a well-formed code. It is silent
 * on a sound design, continuous or ready-cut, also with flawed channels, and where no further score can be had. It
 * speaks on its own fault, and says the same on every call and thread.
 */
public interface CheckContract {
    /** The check to test. */
    Check check();

    /**
     * One subject's sound runs with the fault that the check looks for, or nothing if that does not show in them. The
     * events are labelled "a" and "b".
     */
    default Optional<List<Recording>> faulty(List<Recording> sound) {
        return Optional.empty();
    }

    /** One test for each clause of the contract. */
    @TestFactory
    default Stream<DynamicTest> contract() {
        return new AuditChecks(this).all();
    }
}

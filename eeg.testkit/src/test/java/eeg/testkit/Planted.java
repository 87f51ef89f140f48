package eeg.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Shows that a clause catches a planted fault. */
final class Planted {
    private Planted() {}

    /** A test that the clause whose name starts so fails with this message. */
    static DynamicTest fails(Object provider, Stream<DynamicTest> contract, String clause, String message) {
        return dynamicTest(provider.getClass().getSimpleName() + " fails: " + clause, () -> {
            DynamicTest test = contract.filter(
                            candidate -> candidate.getDisplayName().startsWith(clause))
                    .findFirst()
                    .orElseThrow();
            assertThatThrownBy(test.getExecutable()::execute)
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining(message);
        });
    }
}

package eeg.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.audit.Check;
import eeg.api.audit.Evidence;
import eeg.api.audit.Finding;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** A sound check passes every clause, and each planted fault fails the clause that is meant to catch it. */
class CheckContractTest implements CheckContract {
    private static final List<Finding> FOUND = List.of(Finding.of(Finding.Severity.CAUTION, "It is long.", "Cut it."));

    public static class LongTrials implements Check {
        @Override
        public String code() {
            return "test.long-trials";
        }

        @Override
        public List<Finding> inspect(Evidence evidence) {
            return evidence.design().trials().cues().get(0).event().duration() > 10 ? FOUND : List.of();
        }
    }

    private record Planted(String code, Function<Evidence, List<Finding>> body) implements Check {
        @Override
        public List<Finding> inspect(Evidence evidence) {
            return body.apply(evidence);
        }
    }

    @Override
    public Check check() {
        return new LongTrials();
    }

    @Override
    public Optional<List<Recording>> faulty(List<Recording> sound) {
        return Optional.of(sound.stream()
                .map(run -> run.withEvents(run.events().stream()
                        .map(e -> Event.of(e.onset(), 20, e.label()))
                        .toList()))
                .toList());
    }

    @Test
    void plantedFaultsFailTheirClauses() {
        AtomicInteger calls = new AtomicInteger();
        fails(new Planted("mute", evidence -> List.of()), "is declared as a service");
        fails(new Planted("mute", evidence -> List.of()), "finds its fault");
        fails(new Planted("My Check", evidence -> List.of()), "has a well-formed code");
        fails(new Planted("loud", evidence -> FOUND), "is silent on a sound design");
        fails(
                new Planted("needy", evidence -> evidence.score().orElseThrow().aboveChance() ? List.of() : FOUND),
                "is silent on a sound design");
        fails(
                new Planted("once", evidence -> calls.getAndIncrement() == 0 ? FOUND : List.of()),
                "says the same on every call and thread");
    }

    private static void fails(Check planted, String clause) {
        CheckContract contract = new CheckContractTest() {
            @Override
            public Check check() {
                return planted;
            }
        };
        DynamicTest test = contract.contract()
                .filter(one -> one.getDisplayName().equals(clause))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(test.getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(clause);
    }
}

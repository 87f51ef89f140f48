package eeg.bench.run;

import eeg.api.Registry;
import eeg.api.audit.Check;
import eeg.bench.audit.EyeMovementCheck;
import java.util.List;

/**
 * What is done for each subject besides the folds.
 *
 * @param checks those of the audit
 * @param registry the source of the stages that a check asks for
 * @param eyeCheck whether the eye check is among the checks, which costs a cross-validation of its own
 * @param permutations the shuffles of the permutation test, or 0 for none
 * @param separateFits whether the pipelines of a fold must not share work, so that their times can be compared
 */
public record Extras(List<Check> checks, Registry registry, boolean eyeCheck, int permutations, boolean separateFits) {
    /** The checks of a registry without the eye check, and nothing else. */
    public static Extras of(Registry registry) {
        return new Extras(Check.in(registry), registry, false, 0, false);
    }

    public Extras withChecks(List<Check> others, Registry stages) {
        return new Extras(List.copyOf(others), stages, eyeCheck, permutations, separateFits);
    }

    public Extras withEyeCheck(Registry stages) {
        return new Extras(checks, stages, true, permutations, separateFits);
    }

    public Extras withPermutations(int count) {
        return new Extras(checks, registry, eyeCheck, count, separateFits);
    }

    public Extras withSeparateFits() {
        return new Extras(checks, registry, eyeCheck, permutations, true);
    }

    /** The checks that run. */
    public List<Check> activeChecks() {
        return checks.stream()
                .filter(check -> eyeCheck || !check.code().equals(EyeMovementCheck.CODE))
                .toList();
    }

    @Override
    public String toString() {
        return activeChecks().stream().map(Check::code).toList() + "; eye check " + eyeCheck + "; permutations "
                + permutations + "; separate fits " + separateFits;
    }
}

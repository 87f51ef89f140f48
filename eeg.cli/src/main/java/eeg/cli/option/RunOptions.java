package eeg.cli.option;

import eeg.api.Registry;
import eeg.bench.Evaluation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that cross-validates. */
public final class RunOptions {
    @Option(
            names = "--permutations",
            paramLabel = "N",
            order = 25,
            description = "Test each accuracy against N shuffles of the labels. Each costs one repeat.")
    int permutations;

    @Option(names = "--no-eye-check", order = 26, description = "Do not score the EOG and far frontal channels alone.")
    boolean noEyeCheck;

    @Mixin
    FitOptions fitting = new FitOptions();

    @Mixin
    StrictOption strict = new StrictOption();

    @Mixin
    JsonOption json = new JsonOption();

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    public long seed() {
        return fitting.seed();
    }

    public int threads() {
        return fitting.threads();
    }

    public boolean json() {
        return json.isSet();
    }

    public boolean strict() {
        return strict.isSet();
    }

    public boolean eyeCheck() {
        return !noEyeCheck;
    }

    /** All but the eye check, which a study makes only once. */
    public Evaluation configure(Evaluation evaluation, Registry registry) {
        return evaluation
                .withChecks(registry)
                .withSeed(seed())
                .withThreads(threads())
                .withPermutations(permutations);
    }

    /** The whole call, as it was typed. */
    public List<String> arguments() {
        return Objects.requireNonNull(command)
                .root()
                .commandLine()
                .getParseResult()
                .originalArgs();
    }
}

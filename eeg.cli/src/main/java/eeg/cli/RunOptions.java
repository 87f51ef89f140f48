package eeg.cli;

import eeg.bench.Evaluation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that cross-validates. */
final class RunOptions {
    @Option(
            names = "--permutations",
            paramLabel = "N",
            order = 25,
            description = "Test each accuracy against N shuffles of the labels. Each costs one repeat.")
    int permutations;

    @Option(names = "--no-eye-check", order = 26, description = "Do not score the EOG and far frontal channels alone.")
    boolean noEyeCheck;

    @Option(names = "--seed", paramLabel = "N", order = 30, description = "The seed of everything random. Default: 0.")
    long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 31,
            description = "Default: one for each core. It does not change a result.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", order = 32, description = "Print JSON, not tables.")
    boolean json;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    /** All but the eye check, which a study makes only once. */
    Evaluation configure(Evaluation evaluation) {
        return evaluation.withSeed(seed).withThreads(threads).withPermutations(permutations);
    }

    /** The whole call, as it was typed. */
    List<String> arguments() {
        return Objects.requireNonNull(command)
                .root()
                .commandLine()
                .getParseResult()
                .originalArgs();
    }
}

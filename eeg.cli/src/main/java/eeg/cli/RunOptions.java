package eeg.cli;

import eeg.bench.Evaluation;
import picocli.CommandLine.Option;

/** The options of every command that cross-validates. */
final class RunOptions {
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

    Evaluation configure(Evaluation evaluation) {
        return evaluation.withSeed(seed).withThreads(threads);
    }
}

package eeg.cli.option;

import eeg.api.data.InputException;
import picocli.CommandLine.Option;

/** The options of every command that fits pipelines. */
public final class FitOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--seed", paramLabel = "N", order = 30, description = "The seed of everything random. Default: 0.")
    long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 31,
            description = "Default: one for each core. It does not change a result.")
    int threads = Runtime.getRuntime().availableProcessors();

    public long seed() {
        return seed;
    }

    public int threads() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException(
                    "the number of threads must be from 1 to " + MOST_THREADS + ", not " + threads + ".");
        }
        return threads;
    }
}

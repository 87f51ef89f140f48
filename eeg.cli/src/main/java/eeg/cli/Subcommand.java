package eeg.cli;

import eeg.api.Registry;
import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One command of {@code eeg}. It reports a fault by throwing, and {@link Failures} words it. */
abstract class Subcommand {
    @Mixin
    CommonOptions common = new CommonOptions();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 102,
            description = "Show this help.")
    boolean help;

    abstract void run(Registry registry, Terminal terminal) throws IOException;
}

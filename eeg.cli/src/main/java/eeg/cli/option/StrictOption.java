package eeg.cli.option;

import picocli.CommandLine.Option;

/** The {@code --strict} option of every command that audits. */
public final class StrictOption {
    @Option(names = "--strict", order = 27, description = "Exit with 3 if the audit has an invalid finding.")
    boolean strict;

    public boolean isSet() {
        return strict;
    }
}

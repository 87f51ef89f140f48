package eeg.cli.option;

import picocli.CommandLine.Option;

/** The {@code --json} option. */
public final class JsonOption {
    @Option(names = "--json", order = 32, description = "Print JSON, not tables.")
    boolean json;

    public boolean isSet() {
        return json;
    }
}

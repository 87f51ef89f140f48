/** The {@code eeg} command: arguments and terminal output. It exports nothing and holds no numerics. */
@org.jspecify.annotations.NullMarked
module eeg.cli {
    requires static org.jspecify;
    requires eeg.api;
    requires eeg.bench;
    requires eeg.io;
    requires info.picocli;

    opens eeg.cli to
            info.picocli;
    opens eeg.cli.command to
            info.picocli;
    opens eeg.cli.option to
            info.picocli;
}

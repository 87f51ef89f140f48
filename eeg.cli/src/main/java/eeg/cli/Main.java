package eeg.cli;

import eeg.cli.command.Subcommand;
import eeg.cli.option.CommonOptions;
import eeg.cli.print.Failures;
import eeg.cli.print.Terminal;
import eeg.cli.print.Version;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The entry point. It exits with 0 on success, 2 for a wrong call or input, 3 under --strict, and 1 otherwise. */
@Command(
        name = "eeg",
        description = "Classifies single EEG trials, also when the recording is dirty.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  eeg demo",
            "  eeg info S001/S001R04.edf",
            "  eeg evaluate S001 --classes T1=left,T2=right --preset csp",
            "  eeg evaluate --help"
        })
public final class Main {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @CommandLine.Mixin
    CommonOptions common = new CommonOptions();

    Main() {}

    /** Runs a command and exits. */
    public static void main(String[] arguments) {
        WarmUp.start(arguments);
        System.exit(run(Terminal.system(), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        Main main = new Main();
        CommandLine line = commandLine(main, arguments).setOut(terminal.out()).setErr(terminal.err());
        try {
            return execute(main, line, line.parseArgs(arguments), terminal);
        } catch (ParameterException e) {
            return Failures.wrongCall(e, Subcommand.ALL.keySet(), terminal);
        } catch (RuntimeException | IOException | Error e) {
            return Failures.report(e, List.of(arguments).contains("--debug"), terminal);
        } finally {
            terminal.flush();
        }
    }

    /** Reading a command's annotations takes time, so only the one that is called is added, if one is. */
    static CommandLine commandLine(Main main, String... arguments) {
        CommandLine line = new CommandLine(main);
        line.getCommandSpec().version("eeg " + Version.current());
        boolean named = arguments.length > 0 && Subcommand.ALL.containsKey(arguments[0]);
        Subcommand.ALL.forEach((name, type) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(name, type);
            }
        });
        // A file name may start with '@', and must not be read as a file of arguments.
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100);
    }

    private static int execute(Main main, CommandLine line, CommandLine.ParseResult parsed, Terminal terminal)
            throws IOException {
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(terminal.err());
            return Failures.WRONG_INPUT;
        }
        Subcommand command = (Subcommand) parsed.subcommand().commandSpec().userObject();
        command.execute(main.common, terminal);
        if (terminal.out().checkError()) {
            throw new IOException("standard output cannot be written");
        }
        return 0;
    }
}

package eeg.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The entry point. It exits with 0 on success, 2 for a wrong call or input, and 1 otherwise. */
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
    private static final Map<String, Class<? extends Subcommand>> COMMANDS = commands();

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

    private static Map<String, Class<? extends Subcommand>> commands() {
        Map<String, Class<? extends Subcommand>> commands = new LinkedHashMap<>();
        commands.put("demo", DemoCommand.class);
        commands.put("info", InfoCommand.class);
        commands.put("methods", MethodsCommand.class);
        commands.put("evaluate", EvaluateCommand.class);
        commands.put("study", StudyCommand.class);
        commands.put("train", TrainCommand.class);
        commands.put("predict", PredictCommand.class);
        commands.put("stream", StreamCommand.class);
        commands.put("export", ExportCommand.class);
        commands.put("fetch", FetchCommand.class);
        return commands;
    }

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
            return Failures.wrongCall(e, COMMANDS.keySet(), terminal);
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
        boolean named = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
        COMMANDS.forEach((name, type) -> {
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
        command.run(command.common.registry(main.common), terminal);
        if (terminal.out().checkError()) {
            throw new IOException("standard output cannot be written");
        }
        return 0;
    }
}

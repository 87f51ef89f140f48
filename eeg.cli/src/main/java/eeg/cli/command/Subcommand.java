package eeg.cli.command;

import eeg.api.Registry;
import eeg.cli.option.CommonOptions;
import eeg.cli.print.Failures;
import eeg.cli.print.Terminal;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One command of {@code eeg}. It reports a fault by throwing, and {@link Failures} words it. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
public abstract class Subcommand {
    /** Every command by its name, in the order of the help. */
    public static final Map<String, Class<? extends Subcommand>> ALL = all();

    @Mixin
    CommonOptions common = new CommonOptions();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 102,
            description = "Show this help.")
    boolean help;

    private static Map<String, Class<? extends Subcommand>> all() {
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
        commands.put("new-plugin", NewPluginCommand.class);
        return Collections.unmodifiableMap(commands);
    }

    /** Runs the command with the plugins that are named after it, or ahead of it in {@code outer}. */
    public final void execute(CommonOptions outer, Terminal terminal) throws IOException {
        run(common.registry(outer), terminal);
    }

    abstract void run(Registry registry, Terminal terminal) throws IOException;
}

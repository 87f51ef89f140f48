package eeg.cli.command;

import eeg.api.Registry;
import eeg.cli.print.Terminal;
import eeg.cli.print.Version;
import eeg.cli.scaffold.PluginKind;
import eeg.cli.scaffold.PluginProject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write the Maven project of a plugin, with a working provider and its test.",
        footer = {"  eeg new-plugin my-plugin", "  eeg new-plugin mylab --kind trial-classifier"})
final class NewPluginCommand extends Subcommand {
    /** The kinds, for the help and for completion. */
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return PluginKind.ALL.stream().map(PluginKind::id).iterator();
        }
    }

    @Parameters(paramLabel = "DIR", description = "A new or empty folder. The plugin is named after it.")
    Path folder = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            order = 1,
            completionCandidates = Kinds.class,
            description = "What it provides: ${COMPLETION-CANDIDATES}. Default: feature-map.")
    String kind = "feature-map";

    @Override
    void run(Registry registry, Terminal terminal) throws IOException {
        PluginProject project = new PluginProject(folder, PluginKind.of(kind), Version.current());
        project.write();
        PrintWriter out = terminal.out();
        out.println(Terminal.plain("Wrote " + project.id() + ", in " + folder.resolve(project.source()) + "."));
        out.println(
                "It builds once 'mvn install -Dquick -DskipTests' has run in the eeg checkout. Then, in its folder:");
        out.println();
        out.println("  mvn package");
        out.println("  eeg " + project.use() + " --plugins target");
    }
}

package eeg.cli.option;

import eeg.api.Plugins;
import eeg.api.Registry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of every command. They may stand before its name or after it. */
public final class CommonOptions {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 100,
            description = "Add the providers of the jars in this folder.")
    List<Path> plugins = new ArrayList<>();

    @Option(names = "--debug", order = 101, description = "Show a stack trace with an error.")
    boolean debug;

    /** The providers at hand, with the plugins named here or ahead of the command. */
    public Registry registry(CommonOptions outer) {
        List<Path> folders =
                Stream.concat(outer.plugins.stream(), plugins.stream()).toList();
        return folders.isEmpty() ? Registry.standard() : Plugins.load(folders.toArray(Path[]::new));
    }
}

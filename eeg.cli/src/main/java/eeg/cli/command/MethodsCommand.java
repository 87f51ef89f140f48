package eeg.cli.command;

import eeg.api.Registry;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preset;
import eeg.cli.option.JsonOption;
import eeg.cli.print.Catalogue;
import eeg.cli.print.ReferencePage;
import eeg.cli.print.Table;
import eeg.cli.print.Terminal;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the stages, presets, readers and all else that a plugin can add, or explain one.",
        footer = {"  eeg methods", "  eeg methods csp-l1", "  eeg methods --plugins my-jars --json"})
final class MethodsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "One of those listed.")
    @Nullable
    String id;

    @Mixin
    JsonOption json = new JsonOption();

    @Option(names = "--markdown", order = 33, description = "Print the reference page.")
    boolean markdown;

    @Override
    void run(Registry registry, Terminal terminal) {
        Catalogue all = Catalogue.of(registry);
        Catalogue shown = id == null ? all : all.only(id);
        if (json.isSet()) {
            terminal.out().println(shown.json());
        } else if (markdown) {
            terminal.out().print(ReferencePage.of(shown));
        } else if (id == null) {
            list(shown, terminal.out());
        } else {
            explain(shown, terminal.out());
        }
    }

    private static void list(Catalogue catalogue, PrintWriter out) {
        catalogue.byKind().forEach((kind, entries) -> {
            Table table = new Table("ll");
            entries.forEach(
                    entry -> table.row(entry.method().id(), entry.method().summary()));
            section(kind, table, out);
        });
        Table presets = new Table("ll");
        catalogue.presets().forEach(p -> presets.row(p.name(), p.summary()).row("", "  " + p.pipeline()));
        section("preset", presets, out);
        others(catalogue, out);
        out.println("'eeg methods ID' shows the parameters. A stage takes candidates, as in pairs={2,3,4}, or auto.");
    }

    /** The providers that have no parameters to explain. */
    private static void others(Catalogue catalogue, PrintWriter out) {
        section("reader", catalogue.readers(), reader -> List.of(reader.id(), reader.summary()), out);
        section("data-set", catalogue.dataSets(), set -> List.of(set.id(), set.summary()), out);
        section("check", catalogue.checks(), check -> List.of(check.code()), out);
    }

    private static <T> void section(String title, List<T> providers, Function<T, List<String>> cells, PrintWriter out) {
        if (!providers.isEmpty()) {
            Table table = new Table("ll");
            providers.stream().map(cells).forEach(table::row);
            section(title, table, out);
        }
    }

    private static void section(String title, Table table, PrintWriter out) {
        out.println(title);
        table.print(out);
        out.println();
    }

    private static void explain(Catalogue catalogue, PrintWriter out) {
        for (Catalogue.Entry entry : catalogue.entries()) {
            Descriptor method = entry.method();
            out.println(entry.signature() + "  (" + entry.kind() + ", from " + entry.module() + ")");
            out.println("  " + method.summary());
            if (!method.citation().isEmpty()) {
                out.println("  " + method.citation());
            }
            Table table = new Table("ll");
            for (Parameter<?> parameter : method.parameters()) {
                table.row(parameter.name(), parameter.meaning());
                List<String> tried = entry.candidates(parameter);
                table.row("", parameter.range() + (tried.isEmpty() ? "" : "; auto tries " + String.join(", ", tried)));
            }
            if (!method.parameters().isEmpty()) {
                out.println();
                table.print(out);
            }
            out.println();
        }
        for (Preset preset : catalogue.presets()) {
            out.println("--preset " + preset.name() + ": " + preset.summary());
            out.println("  " + preset.pipeline());
        }
        others(catalogue, out);
    }
}

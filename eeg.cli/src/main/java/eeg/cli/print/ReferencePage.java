package eeg.cli.print;

import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preset;
import java.util.List;
import java.util.stream.Collectors;

/** The method reference in Markdown, made from what the providers say of themselves. */
public final class ReferencePage {
    private ReferencePage() {}

    public static String of(Catalogue catalogue) {
        StringBuilder page = new StringBuilder("""
                # Method reference

                Made by `./eeg methods --markdown > docs/methods.md` from the providers. Every parameter of a stage also
                takes candidates, as in `pairs={2,3,4}`, or `auto`: see [pipelines](pipelines.md).
                """);
        catalogue.byKind().forEach((kind, entries) -> {
            page.append("\n## ").append(kind).append('\n');
            entries.forEach(entry -> page.append(section(entry)));
        });
        page.append("\n## Presets\n");
        for (Preset preset : catalogue.presets()) {
            page.append(
                    "\n`" + preset.name() + "`: " + sentence(preset.summary()) + "\n\n    " + preset.pipeline() + "\n");
        }
        return page.toString();
    }

    private static String section(Catalogue.Entry entry) {
        Descriptor method = entry.method();
        StringBuilder text = new StringBuilder("\n### " + method.id() + "\n\n" + sentence(method.summary()));
        text.append(method.citation().isEmpty() ? "" : " From " + sentence(method.citation()))
                .append('\n');
        if (!method.parameters().isEmpty()) {
            text.append("\n| Parameter | Default | Meaning | Values | `auto` tries |\n|---|---|---|---|---|\n");
        }
        for (Parameter<?> p : method.parameters()) {
            List<String> cells = List.of(
                    "`" + p.name() + "`",
                    p.isRequired() ? "required" : "`" + p.defaultText() + "`",
                    p.meaning(),
                    p.range(),
                    String.join(", ", entry.candidates(p)));
            text.append(cells.stream()
                    .map(cell -> cell.replace("|", "\\|"))
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
        return text.toString();
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }
}

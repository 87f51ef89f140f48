package eeg.bench.report;

import eeg.bench.files.Resources;
import eeg.bench.output.Json;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The report: a template with its styles, scripts and data set into it, so that it needs nothing else. */
final class HtmlPage {
    private static final Pattern SLOT = Pattern.compile("\\{\\{([A-Za-z0-9./-]+)}}");

    private HtmlPage() {}

    static String of(String title, Json data) {
        return of(title, data, "report.js");
    }

    /**
     * A slot such as {@code {{report.css}}} takes the resource of that name. What is set in is not read again.
     *
     * @param script the resource that builds the page from the data
     */
    static String of(String title, Json data, String script) {
        Map<String, String> own = Map.of(
                "page",
                resource(script),
                "title",
                title.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"),
                // Only "<" can end a script element early, and JSON has it only in strings, which may escape it.
                "data",
                data.toLine().replace("<", "\\u003c"));
        return SLOT.matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(
                        own.containsKey(slot.group(1)) ? own.get(slot.group(1)) : resource(slot.group(1))));
    }

    private static String resource(String name) {
        return Resources.text(HtmlPage.class, name);
    }
}

package eeg.generator;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/**
 * A parameter as its stage declares it, and the source of its setters.
 *
 * @param factory the method of {@code Parameter} that made it, such as "integer" or "choice"
 * @param choices the constants of its enum, if it is a choice
 */
record DeclaredParameter(String name, String factory, String meaning, List<String> choices) {
    private static final String SETTER = """

                /** %s. A value that is not allowed is refused at once, with an {@code InputException}. */
                default STAGE %s(%s value) {
                    return with("%s", %s);
                }
            """;

    /** The members that this parameter adds to the interface of a stage, whose name stands as STAGE. */
    String source() {
        return switch (factory) {
            case "integer" -> setter("int", "value");
            case "real" -> setter("double", "value");
            case "flag" -> setter("boolean", "value");
            case "names" -> setter("String...", "java.util.List.of(value)");
            case "choice" -> enumeration() + setter(enumName(), "value.name().replace('_', '-')");
            default -> setter("double", "value") + setter("String", "value");
        };
    }

    private String setter(String type, String value) {
        String text = meaning.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("*/", "*&#47;");
        return SETTER.formatted(text, methodName(), type, name, value);
    }

    /** The stage's own enum is hidden in its module, so callers get a copy of its constants. */
    private String enumeration() {
        return "\n    /** The values of {@code %s}. */\n    enum %s {\n%s\n    }\n"
                .formatted(
                        name,
                        enumName(),
                        choices.stream().map(choice -> "        " + choice).collect(Collectors.joining(",\n")));
    }

    private String enumName() {
        return methodName().substring(0, 1).toUpperCase(Locale.ROOT)
                + methodName().substring(1) + "Choice";
    }

    private String methodName() {
        String camel = Pattern.compile("-(.)")
                .matcher(name)
                .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
        return SourceVersion.isKeyword(camel) ? camel + "Value" : camel;
    }
}

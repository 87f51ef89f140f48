package eeg.api.text;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.Stage;
import eeg.api.syntax.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads one stage: {@code id}, or {@code id(1, 2, name=value)}. */
public final class StageParser {
    private StageParser() {}

    /**
     * The stage that a text describes.
     *
     * @param methods gives the method of an id, at its defaults
     */
    public static Stage parse(String call, Function<String, Stage> methods) {
        return settings(methods.apply(id(call)).settings().descriptor(), call.strip())
                .stage();
    }

    static String id(String call) {
        int open = call.indexOf('(');
        return (open < 0 ? call : call.substring(0, open)).strip().toLowerCase(Locale.ROOT);
    }

    private static Settings settings(Descriptor method, String call) {
        Map<String, String> given = arguments(method, call);
        Settings settings = method.defaults();
        for (Map.Entry<String, String> argument : given.entrySet()) {
            settings = settings.with(argument.getKey(), argument.getValue());
        }
        for (Parameter<?> parameter : method.parameters()) {
            if (parameter.isRequired() && !given.containsKey(parameter.name())) {
                throw new InputException(
                        method.id() + " needs a value for " + parameter.name() + ", as in " + method.defaults() + ".");
            }
        }
        return settings;
    }

    private static Map<String, String> arguments(Descriptor method, String call) {
        int open = call.indexOf('(');
        if (open < 0) {
            return Map.of();
        }
        if (!call.endsWith(")")
                || Syntax.split(call, ' ').stream().filter(p -> p.contains("(")).count() > 1) {
            throw new InputException("something follows the closing bracket. Put '|' between stages.");
        }
        List<String> positional = new ArrayList<>();
        Map<String, String> named = new LinkedHashMap<>();
        for (String argument : Syntax.split(call.substring(open + 1, call.length() - 1), ',')) {
            List<String> sides = Syntax.split(argument, '=');
            if (sides.size() == 2) {
                putOnce(named, sides.get(0).toLowerCase(Locale.ROOT), sides.get(1));
            } else if (named.isEmpty()) {
                positional.add(argument);
            } else {
                throw new InputException("'" + argument + "' follows a named value, so it needs a name too. "
                        + "Write a list as [a,b], candidates as {a,b} and a decimal with a point.");
            }
        }
        List<Parameter<?>> parameters = method.parameters();
        if (isBareList(parameters, positional)) {
            positional = List.of("[" + String.join(",", positional) + "]");
        }
        if (positional.size() > parameters.size()) {
            String names = parameters.stream().map(Parameter::name).collect(Collectors.joining(", ", " (", ")"));
            throw new InputException(method.id() + " takes " + Text.count(parameters.size(), "value")
                    + (parameters.isEmpty() ? "" : names) + ", not " + positional.size() + ".");
        }
        for (int i = 0; i < positional.size(); i++) {
            putOnce(named, parameters.get(i).name(), positional.get(i));
        }
        return named;
    }

    private static boolean isBareList(List<Parameter<?>> parameters, List<String> positional) {
        return !parameters.isEmpty()
                && parameters.get(0).isList()
                && !positional.isEmpty()
                && !positional.get(0).startsWith("[")
                && !positional.get(0).startsWith("{");
    }

    private static void putOnce(Map<String, String> named, String name, String value) {
        if (named.put(name, value) != null) {
            throw new InputException(name + " is given twice. Keep one.");
        }
    }
}

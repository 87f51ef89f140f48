package eeg.api.stage;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values of a method's parameters. A parameter with several values is open: a pipeline chooses among them by
 * cross-validation on its training trials, and fits the stage with one.
 */
public final class Settings {
    private final Descriptor descriptor;
    private final List<List<?>> values;

    private Settings(Descriptor descriptor, List<List<?>> values) {
        this.descriptor = descriptor;
        this.values = List.copyOf(values);
    }

    static Settings defaultsOf(Descriptor descriptor) {
        List<List<?>> values = new ArrayList<>();
        descriptor.parameters().forEach(parameter -> values.add(parameter.initial()));
        return new Settings(descriptor, values);
    }

    /** The method. */
    public Descriptor descriptor() {
        return descriptor;
    }

    /** The stage with these settings. */
    public Stage stage() {
        return descriptor.construct(this);
    }

    /** The value of a parameter that is not open. */
    public <T> T get(Parameter<T> parameter) {
        List<T> all = candidates(parameter);
        if (all.size() > 1) {
            throw new IllegalStateException(this + " leaves " + parameter.name()
                    + " open. Give it one value, or fit the stage in a Pipeline, which chooses.");
        }
        return all.get(0);
    }

    /** The one or more values of a parameter. */
    @SuppressWarnings("unchecked") // only `among` stores values, and it takes those of the parameter's type
    public <T> List<T> candidates(Parameter<T> parameter) {
        return (List<T>) values.get(indexOf(parameter));
    }

    /** These settings with one value for a parameter. */
    public <T> Settings with(Parameter<T> parameter, T value) {
        return among(parameter, List.of(value));
    }

    /**
     * These settings with a parameter set by its name in pipeline text.
     *
     * @param value a number, a boolean, a list of names, or text such as {@code "fir"}, {@code "{2,3,4}"} or
     *     {@code "auto"}
     * @throws InputException if there is no such parameter, or it does not allow the value
     */
    public Settings with(String name, Object value) {
        Parameter<?> parameter = descriptor.parameter(name);
        if (parameter.isList() && value instanceof List<?> names) {
            return parsed(
                    parameter,
                    Domain.names()
                            .format()
                            .apply(names.stream().map(String::valueOf).toList()));
        }
        return parsed(
                parameter,
                value instanceof Double number
                        ? Text.number(number)
                        : value.toString().strip());
    }

    private <T> Settings parsed(Parameter<T> parameter, String text) {
        return among(parameter, parameter.parse(text));
    }

    /** These settings with a parameter left open among candidates. Among equally good ones the first wins. */
    public <T> Settings among(Parameter<T> parameter, List<T> candidates) {
        if (candidates.isEmpty()) {
            throw new InputException(parameter.name() + " needs at least one candidate between its braces.");
        }
        List<List<?>> changed = new ArrayList<>(values);
        changed.set(
                indexOf(parameter),
                candidates.stream().map(parameter::check).distinct().toList());
        return new Settings(descriptor, changed);
    }

    private int indexOf(Parameter<?> parameter) {
        int index = descriptor.parameters().indexOf(parameter);
        if (index < 0) {
            throw new IllegalArgumentException(descriptor.id() + " does not declare " + parameter.name());
        }
        return index;
    }

    /** The parameters that have several values. */
    public List<Parameter<?>> open() {
        List<Parameter<?>> open = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).size() > 1) {
                open.add(descriptor.parameters().get(i));
            }
        }
        return open;
    }

    /** Every combination of the open parameters' values; just these settings if none is open. */
    public List<Settings> grid() {
        List<Parameter<?>> open = open();
        return open.isEmpty() ? List.of(this) : gridAlong(open.get(0));
    }

    private <T> List<Settings> gridAlong(Parameter<T> parameter) {
        List<Settings> grid = new ArrayList<>();
        candidates(parameter)
                .forEach(value -> grid.addAll(with(parameter, value).grid()));
        return grid;
    }

    /** Checks a rule that ties parameters together, for every combination. Call it in the stage's constructor. */
    public void require(Predicate<Settings> rule, String message) {
        for (Settings combination : grid()) {
            if (!rule.test(combination)) {
                throw new InputException(combination + ": " + message);
            }
        }
    }

    /** A parameter's value, or its candidates, as text. */
    public <T> String text(Parameter<T> parameter) {
        List<T> all = candidates(parameter);
        return all.size() == 1
                ? parameter.format(all.get(0))
                : all.stream().map(parameter::format).collect(Collectors.joining(",", "{", "}"));
    }

    /** The stage as text with every parameter spelt out, which keeps its meaning whatever the defaults are. */
    public String fullText() {
        return call(descriptor.parameters().stream()
                .map(parameter -> parameter.name() + "=" + text(parameter))
                .toList());
    }

    /** The stage as one would type it, without the parameters that are at their defaults. */
    @Override
    public String toString() {
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Parameter<?> parameter = descriptor.parameters().get(i);
            String text = text(parameter);
            if (parameter.isRequired()
                    && arguments.size() == i
                    && arguments.stream().noneMatch(a -> a.contains("="))) {
                boolean bare = i == 0 && text.startsWith("[") && text.length() > 2;
                arguments.add(bare ? text.substring(1, text.length() - 1) : text);
            } else if (parameter.isRequired() || !values.get(i).equals(parameter.initial())) {
                arguments.add(parameter.name() + "=" + text);
            }
        }
        return call(arguments);
    }

    private String call(List<String> arguments) {
        return descriptor.id() + (arguments.isEmpty() ? "" : "(" + String.join(",", arguments) + ")");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that && descriptor.equals(that.descriptor) && values.equals(that.values);
    }

    /** Of the method alone: no map holds many settings of one method, and these are looked up for every trial. */
    @Override
    public int hashCode() {
        return descriptor.id().hashCode();
    }
}

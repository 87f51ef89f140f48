package eeg.api.stage;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import java.util.List;
import java.util.function.Function;

/** What a method says of itself, once. Parsing, validation, tuning, help and the reference page derive from it. */
public final class Descriptor {
    private final String id;
    private final String summary;
    private final String citation;
    private final List<Parameter<?>> parameters;
    private final Function<Settings, ? extends Stage> constructor;

    private Descriptor(
            String id,
            String summary,
            String citation,
            List<Parameter<?>> parameters,
            Function<Settings, ? extends Stage> constructor) {
        this.id = id;
        this.summary = summary;
        this.citation = citation;
        this.parameters = parameters;
        this.constructor = constructor;
    }

    /**
     * Describes a method.
     *
     * @param id its name in pipeline text: lower-case letters, digits, hyphens and dots. No built-in id has a dot, so
     *     one such as {@code mylab.whiten} is safe from later releases
     * @param summary one line on what it does
     * @param constructor makes a stage from settings
     * @param parameters in the order in which text may give them without their names
     */
    public static Descriptor of(
            String id, String summary, Function<Settings, ? extends Stage> constructor, Parameter<?>... parameters) {
        boolean plain = !id.isEmpty();
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            plain &= (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-' || c == '.';
        }
        if (!plain) {
            throw new IllegalArgumentException(
                    "'" + id + "' is no id: use lower-case letters, digits, hyphens and dots");
        }
        return new Descriptor(id, summary, "", List.of(parameters), constructor);
    }

    /** This description with the work that the method comes from. */
    public Descriptor citing(String work) {
        return new Descriptor(id, summary, work, parameters, constructor);
    }

    /** The name in pipeline text. */
    public String id() {
        return id;
    }

    /** One line on what the method does. */
    public String summary() {
        return summary;
    }

    /** The work that the method comes from, or nothing. */
    public String citation() {
        return citation;
    }

    /** The parameters, in order. */
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    /** The parameter of a name, or an error that suggests the nearest. */
    public Parameter<?> parameter(String name) {
        for (Parameter<?> parameter : parameters) {
            if (parameter.name().equals(name)) {
                return parameter;
            }
        }
        List<String> names = parameters.stream().map(Parameter::name).toList();
        throw new InputException(id + " has no parameter '" + name + "'." + Text.suggestion(name, names)
                + (names.isEmpty() ? " It takes none." : " It takes " + Text.list(names) + "."));
    }

    /** Every parameter at its default. */
    public Settings defaults() {
        return Settings.defaultsOf(this);
    }

    Stage construct(Settings settings) {
        return constructor.apply(settings);
    }
}

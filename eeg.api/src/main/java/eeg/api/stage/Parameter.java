package eeg.api.stage;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.syntax.Syntax;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A typed parameter of a method: its name, default, range and meaning, and what {@code auto} tries.
 *
 * @param <T> an immutable type with a meaningful {@code equals}
 */
public final class Parameter<T> {
    private static final int USUAL_FOLDS = 5;

    private enum Absence {
        DEFAULT,
        AUTO,
        ERROR
    }

    private final String name;
    private final T usual;
    private final String meaning;
    private final Domain<T> domain;
    private final List<T> candidates;
    private final int folds;
    private final Absence absence;

    private Parameter(
            String name, T usual, String meaning, Domain<T> domain, List<T> candidates, int folds, Absence absence) {
        this.name = name;
        this.usual = usual;
        this.meaning = meaning;
        this.domain = domain;
        this.candidates = candidates;
        this.folds = folds;
        this.absence = absence;
    }

    private static <T> Parameter<T> of(String name, T usual, String meaning, Domain<T> domain, List<T> candidates) {
        return new Parameter<>(name, usual, meaning, domain, candidates, USUAL_FOLDS, Absence.DEFAULT);
    }

    /** A whole number. Unless told otherwise, {@code auto} tries the default, half of it and twice it. */
    public static Parameter<Integer> integer(String name, int usual, String meaning) {
        return of(name, usual, meaning, Domain.integers(), List.of(usual, usual / 2, Math.max(1, usual * 2)));
    }

    /** A finite number. Unless told otherwise, {@code auto} tries the default, a tenth of it and ten times it. */
    public static Parameter<Double> real(String name, double usual, String meaning) {
        List<Double> around = usual == 0 ? List.of(0.0, 0.1, 1.0) : List.of(usual, usual / 10, usual * 10);
        return of(name, usual, meaning, Domain.reals(), around);
    }

    /** True or false. */
    public static Parameter<Boolean> flag(String name, boolean usual, String meaning) {
        return of(name, usual, meaning, Domain.words(List.of(true, false), Object::toString), List.of(usual, !usual));
    }

    /** A constant of an enum, written in lower case with hyphens. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, E usual, String meaning) {
        List<E> all = List.of(usual.getDeclaringClass().getEnumConstants());
        List<E> usualFirst = new ArrayList<>(List.of(usual));
        usualFirst.addAll(all);
        Function<E, String> word = e -> e.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return of(name, usual, meaning, Domain.words(all, word), usualFirst);
    }

    /** A list of names, written {@code [C3,C4]}. As a method's first parameter it needs no brackets. */
    public static Parameter<List<String>> names(String name, List<String> usual, String meaning) {
        return of(name, List.copyOf(usual), meaning, Domain.names(), List.of(List.copyOf(usual)));
    }

    /** A file that text must name, in quotes if it has blanks or brackets. See {@link ReadsFiles}. */
    public static Parameter<Path> file(String name, String example, String meaning) {
        Function<String, Path> parse = text -> Path.of(Syntax.unquote(text));
        return custom(name, Path.of(example), meaning, "a file's name", parse, path -> Syntax.quote(path.toString()))
                .required();
    }

    /**
     * A parameter of any type.
     *
     * @param range what is allowed, such as "none, oas or a number from 0 to 1"
     * @param parse reads a word or number, and throws {@link IllegalArgumentException} if it is not allowed
     * @param format writes a value so that {@code parse} reads it
     */
    public static <T> Parameter<T> custom(
            String name, T usual, String meaning, String range, Function<String, T> parse, Function<T, String> format) {
        return of(name, usual, meaning, new Domain<>(range, false, parse, format, value -> true), List.of(usual));
    }

    /** This numeric parameter with a lowest value. */
    public Parameter<T> atLeast(double low) {
        return limited("at least " + Text.number(low), value -> number(value) >= low);
    }

    /** This numeric parameter with a bound that it must exceed. */
    public Parameter<T> above(double low) {
        return limited("above " + Text.number(low), value -> number(value) > low);
    }

    /** This numeric parameter with a highest value. */
    public Parameter<T> atMost(double high) {
        return limited("at most " + Text.number(high), value -> number(value) <= high);
    }

    private static double number(Object value) {
        return ((Number) value).doubleValue();
    }

    private Parameter<T> limited(String limit, Predicate<T> test) {
        return new Parameter<>(name, usual, meaning, domain.limited(limit, test), candidates, folds, absence);
    }

    /** This parameter with the values that {@code auto} tries. Among equally good ones the first wins. */
    public Parameter<T> auto(List<T> values) {
        return new Parameter<>(name, usual, meaning, domain, List.copyOf(values), folds, absence);
    }

    /** This parameter with {@code auto} as its default. */
    public Parameter<T> autoByDefault() {
        return new Parameter<>(name, usual, meaning, domain, candidates, folds, Absence.AUTO);
    }

    /** This parameter chosen over another number of inner folds than five, as far as the trials allow. */
    public Parameter<T> chosenOver(int innerFolds) {
        return new Parameter<>(name, usual, meaning, domain, candidates, Math.max(2, innerFolds), absence);
    }

    /** This parameter as one that text must give. Its default then only serves as an example. */
    public Parameter<T> required() {
        return new Parameter<>(name, usual, meaning, domain, candidates, folds, Absence.ERROR);
    }

    /** The name in pipeline text. */
    public String name() {
        return name;
    }

    /** What the parameter does. */
    public String meaning() {
        return meaning;
    }

    /** What is allowed, such as "a whole number, at least 1". */
    public String range() {
        return domain.range();
    }

    /** The default as text. */
    public String defaultText() {
        return absence == Absence.AUTO ? "auto" : format(usual);
    }

    /** Whether text must give it. */
    public boolean isRequired() {
        return absence == Absence.ERROR;
    }

    /** Whether its value is a list. */
    public boolean isList() {
        return domain.list();
    }

    /** The number of inner folds over which it is chosen. */
    public int innerFolds() {
        return folds;
    }

    /** The values that {@code auto} tries. */
    public List<T> candidates() {
        return candidates.stream().filter(domain.allowed()).distinct().toList();
    }

    /** A value as text. */
    public String format(T value) {
        return domain.format().apply(value);
    }

    List<T> initial() {
        return absence == Absence.AUTO ? candidates() : List.of(usual);
    }

    /** One value, the candidates of {@code {a,b}}, or those of {@code auto} unless that is a value itself. */
    List<T> parse(String text) {
        if (text.startsWith("{") && text.endsWith("}")) {
            return Syntax.split(text.substring(1, text.length() - 1), ',').stream()
                    .map(this::parseOne)
                    .toList();
        }
        try {
            return List.of(parseOne(text));
        } catch (InputException e) {
            if (text.equals("auto")) {
                return candidates();
            }
            throw e;
        }
    }

    private T parseOne(String text) {
        try {
            return check(domain.parse().apply(text));
        } catch (IllegalArgumentException e) {
            throw refusal(text);
        }
    }

    T check(T value) {
        if (!domain.allowed().test(value)) {
            throw refusal(format(value));
        }
        return value;
    }

    private InputException refusal(String text) {
        return new InputException(name + " must be " + range() + ", not '" + text + "'.");
    }
}

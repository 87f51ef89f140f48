package eeg.api.stage;

import eeg.api.data.Text;
import eeg.api.syntax.Syntax;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The values of a parameter's type, and how they are written. */
record Domain<T>(
        String range, boolean list, Function<String, T> parse, Function<T, String> format, Predicate<T> allowed) {

    static Domain<Integer> integers() {
        return new Domain<>("a whole number", false, Integer::valueOf, Object::toString, value -> true);
    }

    static Domain<Double> reals() {
        // Double.valueOf would take "NaN", "0x1p3" and "5d".
        return new Domain<>("a number", false, t -> new BigDecimal(t).doubleValue(), Text::number, Double::isFinite);
    }

    static <T> Domain<T> words(List<T> values, Function<T, String> word) {
        Function<String, T> parse = text -> values.stream()
                .filter(value -> word.apply(value).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
        String range = values.stream().map(word).collect(Collectors.joining(" or "));
        return new Domain<>(range, false, parse, word, value -> true);
    }

    static Domain<List<String>> names() {
        Function<String, List<String>> parse = text -> {
            boolean bracketed = text.startsWith("[") && text.endsWith("]");
            String items = bracketed ? text.substring(1, text.length() - 1) : text;
            return Syntax.split(items, ',').stream().map(Syntax::unquote).toList();
        };
        Function<List<String>, String> format =
                names -> names.stream().map(Syntax::quote).collect(Collectors.joining(",", "[", "]"));
        return new Domain<>(
                "a list of names", true, parse, format, names -> names.stream().noneMatch(String::isBlank));
    }

    Domain<T> limited(String limit, Predicate<T> test) {
        return new Domain<>(range + ", " + limit, list, parse, format, allowed.and(test));
    }
}

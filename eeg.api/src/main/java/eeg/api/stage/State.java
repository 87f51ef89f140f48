package eeg.api.stage;

import eeg.api.data.InputException;
import eeg.math.Matrix;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a fitted stage has learned, as named arrays and texts. It is plain data, and all that a model file stores. */
public final class State {
    private static final State EMPTY = new State(Map.of(), Map.of());

    private final Map<String, Matrix> arrays;
    private final Map<String, List<String>> texts;

    private State(Map<String, Matrix> arrays, Map<String, List<String>> texts) {
        this.arrays = Collections.unmodifiableMap(new TreeMap<>(arrays));
        this.texts = Collections.unmodifiableMap(new TreeMap<>(texts));
    }

    /** The state of a stage that has learned nothing. */
    public static State empty() {
        return EMPTY;
    }

    /** This state and a matrix. */
    public State with(String name, Matrix matrix) {
        return new State(plus(arrays, "", Map.of(name, matrix)), texts);
    }

    /** This state and a vector, or one number. */
    public State with(String name, double... vector) {
        return with(name, Matrix.of(new double[][] {vector}));
    }

    /** This state and a list of texts. */
    public State with(String name, List<String> values) {
        return new State(arrays, plus(texts, "", Map.of(name, List.copyOf(values))));
    }

    /** This state and all of another, whose names get the prefix {@code name/}. */
    public State with(String name, State part) {
        return new State(plus(arrays, name + "/", part.arrays), plus(texts, name + "/", part.texts));
    }

    /** A stored matrix. */
    public Matrix matrix(String name) {
        return find(arrays, name);
    }

    /** A stored vector. */
    public double[] vector(String name) {
        return matrix(name).flatten();
    }

    /** A stored number. */
    public double number(String name) {
        return matrix(name).get(0, 0);
    }

    /** A stored list of texts. */
    public List<String> texts(String name) {
        return find(texts, name);
    }

    /** A stored state; an empty one if nothing has that prefix. */
    public State part(String name) {
        return new State(under(arrays, name + "/"), under(texts, name + "/"));
    }

    /** All arrays, sorted by name. */
    public Map<String, Matrix> allArrays() {
        return arrays;
    }

    /** All texts, sorted by name. */
    public Map<String, List<String>> allTexts() {
        return texts;
    }

    private static <T> Map<String, T> plus(Map<String, T> old, String prefix, Map<String, T> added) {
        Map<String, T> all = new HashMap<>(old);
        added.forEach((name, value) -> all.put(prefix + name, value));
        return all;
    }

    private static <T> Map<String, T> under(Map<String, T> all, String prefix) {
        Map<String, T> found = new HashMap<>();
        all.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                found.put(name.substring(prefix.length()), value);
            }
        });
        return found;
    }

    private static <T> T find(Map<String, T> all, String name) {
        T value = all.get(name);
        if (value == null) {
            throw new InputException("the saved state lacks '" + name + "'. Train the model again.");
        }
        return value;
    }
}

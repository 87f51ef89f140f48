package eeg.bench.simulate;

import java.util.List;
import java.util.stream.Stream;

/** Imagined movements: the first two, three or four {@link Movement}s. */
record Imagery(int movements) implements Paradigm {
    @Override
    public List<String> classes() {
        return Stream.of(Movement.values())
                .limit(movements)
                .map(Movement::label)
                .toList();
    }

    @Override
    public double seconds() {
        return 4;
    }

    @Override
    public double pause() {
        return 2;
    }
}

package eeg.api.stage;

import eeg.api.data.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** What a fit gets besides data: its randomness, and a place for what the user should know. */
public final class Context {
    private final String source;
    private final Seed seed;
    private final List<Note> notes = new ArrayList<>();
    private final SplittableRandom draws;
    private int restarts;

    private Context(String source, Seed seed) {
        this.source = source;
        this.seed = seed;
        this.draws = seed.random();
    }

    /** A context for one fit of a stage. */
    public static Context of(Stage stage, Seed seed) {
        return new Context(stage.id(), seed.and(stage.id()));
    }

    /**
     * The generator of this fit. Every call gives the same object, so the draws go on where they left off. They depend
     * on the user's seed and the fold, and not on threads. It serves one thread; for parallel parts see {@link #seed()}.
     */
    public SplittableRandom draws() {
        return draws;
    }

    /** The seed of this fit, from which a part of the work derives its own, as in {@code seed().and(tree).random()}. */
    public Seed seed() {
        return seed;
    }

    /**
     * A new generator at the start of the fit's sequence.
     *
     * @deprecated a second call repeats the draws of the first, and is reported. {@link #draws()} starts with the same
     *     sequence, and goes on.
     */
    @Deprecated
    public synchronized SplittableRandom random() {
        if (++restarts == 2) {
            note(
                    "Context.random() was called again in one fit, and repeated its draws. Its author should use Context.draws()");
        }
        return seed.random();
    }

    /** Reports something, such as a reduced rank. Equal messages of many folds are shown once, so keep them steady. */
    public synchronized void note(String message) {
        notes.add(new Note(source, message));
    }

    /** What has been reported. */
    public synchronized List<Note> notes() {
        return List.copyOf(notes);
    }
}

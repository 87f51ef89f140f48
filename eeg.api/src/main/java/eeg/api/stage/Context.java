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

    private Context(String source, Seed seed) {
        this.source = source;
        this.seed = seed;
    }

    /** A context for one fit of a stage. */
    public static Context of(Stage stage, Seed seed) {
        return new Context(stage.id(), seed.and(stage.id()));
    }

    /** A new generator. Every call gives the same sequence, which depends on the work and not on its order. */
    public SplittableRandom random() {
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

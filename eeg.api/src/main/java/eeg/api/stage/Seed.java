package eeg.api.stage;

import java.util.SplittableRandom;

/**
 * The source of all randomness. A piece of work derives its seed from the user's and from what it is, as in
 * {@code seed.and(subject).and(repeat)}, so results do not depend on order or on threads.
 *
 * @param value any number
 */
public record Seed(long value) {
    /** The seed of a numbered part of this work. */
    public Seed and(long part) {
        return new Seed(new SplittableRandom(new SplittableRandom(value).nextLong() + part).nextLong());
    }

    /** The seed of a named part of this work. */
    public Seed and(String part) {
        long hash = part.length();
        for (int i = 0; i < part.length(); i++) {
            hash = hash * 0x100000001b3L + part.charAt(i);
        }
        return and(hash);
    }

    /** A new generator at the start of this seed's sequence. */
    public SplittableRandom random() {
        return new SplittableRandom(value);
    }
}

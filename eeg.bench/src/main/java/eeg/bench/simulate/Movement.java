package eeg.bench.simulate;

import java.util.Locale;

/** A class of the simulated task. Each has its own source in the motor cortex. */
public enum Movement {
    /** The left hand, with its source under C4. */
    LEFT("C4"),
    /** The right hand, with its source under C3. */
    RIGHT("C3"),
    /** Both feet, with their source under Cz. */
    FEET("Cz"),
    /** The tongue, with its source under FCC5. */
    TONGUE("FCC5");

    private final String electrode;

    Movement(String electrode) {
        this.electrode = electrode;
    }

    /** The label of this class's events, such as "left". */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String electrode() {
        return electrode;
    }
}

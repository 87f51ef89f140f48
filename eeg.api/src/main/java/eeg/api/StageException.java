package eeg.api;

import eeg.api.plan.StageFault;
import eeg.api.stage.Stage;
import java.util.function.Supplier;

/** A provider broke its contract: it threw, or returned NaN or the wrong shape. The message names it and its jar. */
public final class StageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private StageException(StageFault fault) {
        super(fault.getMessage(), fault.getCause());
        setStackTrace(fault.getStackTrace());
    }

    /** The exception for a fault that reads as "the stage returned NaN", where {@code fault} is "returned NaN". */
    public static StageException of(Stage stage, String fault) {
        return new StageException(StageFault.of(stage, fault));
    }

    /**
     * Calls into a provider, and puts its name on whatever goes wrong there.
     *
     * @throws eeg.api.data.InputException if the provider refuses its input
     * @throws StageException if it fails otherwise, or returns null
     */
    public static <T> T calling(Stage stage, Supplier<T> call) {
        return reporting(() -> StageFault.guard(stage, call));
    }

    /** Does work that calls providers, and gives their faults the type that callers can catch. */
    static <T> T reporting(Supplier<T> work) {
        try {
            return work.get();
        } catch (StageFault fault) {
            throw new StageException(fault);
        }
    }
}

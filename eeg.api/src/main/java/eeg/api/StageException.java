package eeg.api;

import eeg.api.plan.StageFault;
import java.util.function.Supplier;

/** A provider broke its contract: it threw, or returned NaN or the wrong shape. The message names it and its jar. */
public final class StageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private StageException(StageFault fault) {
        super(fault.getMessage(), fault.getCause());
        setStackTrace(fault.getStackTrace());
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

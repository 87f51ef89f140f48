package eeg.api.plan;

import eeg.api.data.InputException;
import eeg.api.stage.Stage;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A provider broke its contract. The exported types pass this on to their callers as a {@code StageException}. */
public final class StageFault extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String TELL = ". Tell its author.";

    private StageFault(Stage stage, String fault, @Nullable Throwable cause) {
        super("the stage '" + stage.id() + "' (" + origin(stage.getClass()) + ") " + fault, cause);
    }

    /** A fault that reads as "the stage returned NaN", where {@code fault} is "returned NaN". */
    public static StageFault of(Stage stage, String fault) {
        return new StageFault(stage, fault + TELL, null);
    }

    /** Calls into a provider, and puts its name on whatever goes wrong there. */
    public static <T> T guard(Stage stage, Supplier<T> call) {
        T result;
        try {
            result = call.get();
        } catch (StageFault e) {
            throw e;
        } catch (InputException e) {
            throw String.valueOf(e.getMessage()).startsWith(stage.id() + "(") ? e : e.at(stage.id());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Optional<String> missing = MissingLibrary.explain(e, MissingLibrary.jarOf(stage.getClass()));
            throw new StageFault(stage, missing.orElse("failed with " + e + TELL), e);
        }
        if (result == null) {
            throw of(stage, "returned null");
        }
        return result;
    }

    /** A provider's class and, where it has one, its jar. */
    public static String origin(Class<?> provider) {
        return provider.getName()
                + MissingLibrary.jarOf(provider)
                        .map(jar -> " in " + jar.getFileName())
                        .orElse("");
    }
}

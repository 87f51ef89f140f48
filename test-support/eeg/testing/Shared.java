package eeg.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the recordings and expected values that lie outside the checkout. Compiled into the tests of every module. */
public final class Shared {
    private Shared() {}

    /**
     * Returns a file or folder under the {@code eeg.shared} folder. Without that folder the calling test is skipped, or
     * fails if {@code CI=true}.
     */
    public static Path path(String relative) {
        Path root = Path.of(System.getProperty("eeg.shared", "../../shared"))
                .toAbsolutePath()
                .normalize();
        if (!Files.isDirectory(root)) {
            String message = "No shared test data at " + root + "; name its folder with -Deeg.shared=DIR";
            assertFalse("true".equals(System.getenv("CI")), message);
            abort(message);
        }
        Path path = root.resolve(relative);
        assertTrue(Files.exists(path), "The shared test data lacks " + path);
        return path;
    }
}

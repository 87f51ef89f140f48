package eeg.io;

import eeg.api.Model;
import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.files.WholeFile;
import eeg.api.stage.State;
import eeg.io.common.Faults;
import eeg.io.model.ModelJson;
import eeg.io.model.Provenance;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Saves and loads models. A file holds data only: numbers, texts and a pipeline whose stages are looked up by id, so
 * loading one runs no code that came with it. A loaded model predicts exactly as the saved one did.
 */
public final class ModelFiles {
    private ModelFiles() {}

    /**
     * Writes a model, whole or not at all. An older model there is replaced.
     *
     * @throws InputException if {@link #checkTarget} refuses the place
     */
    public static void save(Model model, Path file) {
        save(model, file, List.of(), Map.of());
    }

    /**
     * Writes a model with an account of where it came from.
     *
     * @param inputs the files it was trained on, whose names and hashes are recorded
     * @param remarks anything else worth keeping, such as the seed
     */
    public static void save(Model model, Path file, List<Path> inputs, Map<String, String> remarks) {
        checkTarget(file);
        State state = model.state().with("provenance", Provenance.of(inputs, remarks));
        WholeFile.write(file, out -> ModelJson.write(state, out));
    }

    /**
     * Checks that a model may be saved to a file, as is worth knowing ahead of a long fit.
     *
     * @throws InputException if its folder is missing, or it holds something else, such as a recording
     */
    public static void checkTarget(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new InputException(file + ": its folder does not exist. Create it, or choose another.");
        }
        if (Files.isRegularFile(file) && file.toFile().length() > 0 && !isModel(file)) {
            throw new InputException(
                    file + ": it exists and is not a model, so it is not replaced. Choose another name.");
        }
    }

    /** Reads a model whose stages are on the module path or class path. */
    public static Model load(Path file) {
        return load(file, Registry.standard());
    }

    /** Reads a model whose stages are in a registry. */
    public static Model load(Path file, Registry registry) {
        State state = read(file);
        try {
            return Model.restore(state, registry);
        } catch (InputException e) {
            throw e.at(file.toString());
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(file + ": its parts do not fit together (" + e + "). Train the model again.", e);
        }
    }

    /** Where a saved model came from: "created", "program", "java", "inputs", "sha256", and the remarks. */
    public static Map<String, List<String>> provenance(Path file) {
        return read(file).part("provenance").allTexts();
    }

    /** Whether a file starts as a model of any version does. */
    public static boolean isModel(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return ModelJson.version(in) > 0;
        } catch (IOException e) {
            throw Faults.unreadable(file, e);
        }
    }

    private static State read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return ModelJson.read(in);
        } catch (IOException e) {
            throw Faults.unreadable(file, e);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }
}

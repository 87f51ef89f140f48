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

    /** Writes a model, whole or not at all. */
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
        State state = model.state().with("provenance", Provenance.of(inputs, remarks));
        WholeFile.write(file, out -> ModelJson.write(state, out));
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

package eeg.api.stage;

import java.util.List;

/**
 * A pipeline text under a name.
 *
 * @param name what {@code --preset} takes; no built-in name has a dot, so {@code mylab.fast} stays free
 * @param summary one line on what it is for
 * @param pipeline the text
 */
public record Preset(String name, String summary, String pipeline) {
    /** The service through which a module offers presets. */
    public interface Provider {
        /** The module's presets. */
        List<Preset> presets();
    }
}

package eeg.api.plan;

import eeg.api.stage.Settings;

/** The parameter by which a stage that looks ahead in time can be told to use past samples only. */
public final class CausalFlag {
    private static final String NAME = "causal";

    private CausalFlag() {}

    public static boolean isOffered(Settings settings) {
        return settings.descriptor().parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(NAME));
    }

    /** The settings with the flag set, if they have it. */
    public static Settings set(Settings settings) {
        return isOffered(settings) ? settings.with(NAME, "true") : settings;
    }
}

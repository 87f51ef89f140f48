package com.example.onnx;

import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.ReadsFiles;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import java.nio.file.Path;
import java.util.List;

/** A trained network's output as features, for a classifier that learns from the subject's own trials. */
public record OnnxFeatures(Settings settings) implements FeatureMap.Fixed, ReadsFiles {
    private static final Descriptor METHOD = Descriptor.of(
            "onnx.features", "The output of a trained network, as features", OnnxFeatures::new, Network.FILE);

    /** The default settings. The service loader calls this. */
    public OnnxFeatures() {
        this(METHOD.defaults());
    }

    @Override
    public double[] apply(Trial trial) {
        return Network.of(settings.get(Network.FILE)).run(trial);
    }

    @Override
    public State state() {
        return Network.of(settings.get(Network.FILE)).state();
    }

    @Override
    public FeatureMap.Fitted restore(State state) {
        Network.of(settings.get(Network.FILE), state);
        return this;
    }

    @Override
    public List<Path> files() {
        return settings.candidates(Network.FILE);
    }
}

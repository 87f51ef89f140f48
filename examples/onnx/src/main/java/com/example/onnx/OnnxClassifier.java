package com.example.onnx;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.ReadsFiles;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialClassifier;
import java.nio.file.Path;
import java.util.List;

/** A trained network's output as the scores of the classes. It learns nothing here, and finds the classes by name. */
public record OnnxClassifier(Settings settings) implements TrialClassifier, ReadsFiles {
    private static final Descriptor METHOD = Descriptor.of(
            "onnx.classifier",
            "The output of a trained network, as the classes' scores",
            OnnxClassifier::new,
            Network.FILE);

    /** The default settings. The service loader calls this. */
    public OnnxClassifier() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        Network network = Network.of(settings.get(Network.FILE));
        List<String> known = network.classes();
        for (String name : training.labels().classes()) {
            if (!known.contains(name)) {
                throw new InputException("the network knows the classes " + Text.list(known) + ", and not '" + name
                        + "'. Give the events those names, as in --classes T1=" + known.get(0) + ".");
            }
        }
        int outputs = network.run(training.get(0)).length;
        if (outputs != known.size()) {
            throw new InputException("the network has " + Text.count(outputs, "output") + ", but its metadata names "
                    + known.size() + " classes. Correct the metadata, or use onnx.features.");
        }
        context.note("the network was trained elsewhere, and a score on trials that it was trained on means nothing");
        return new Scores(network, training.labels().classes());
    }

    @Override
    public Fitted restore(State state) {
        return new Scores(Network.of(settings.get(Network.FILE), state), state.texts("classes"));
    }

    @Override
    public List<Path> files() {
        return settings.candidates(Network.FILE);
    }

    /** The data's classes may be some of the network's, and in another order. */
    private record Scores(Network network, List<String> classes) implements Fitted {
        @Override
        public double[] scores(Trial trial) {
            double[] output = network.run(trial);
            return classes.stream()
                    .mapToInt(network.classes()::indexOf)
                    .mapToDouble(i -> output[i])
                    .toArray();
        }

        @Override
        public State state() {
            return network.state().with("classes", classes);
        }
    }
}

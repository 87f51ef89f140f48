package com.example.onnx;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eeg.api.Dataset;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.testkit.FeatureMapContract;
import eeg.testkit.TrialClassifierContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class OnnxTest {
    private static final Layout LAYOUT = Layout.eeg(List.of("C4", "Cz", "C3"), 160);
    private static final int SAMPLES = 240;

    @TempDir
    static Path folder;

    /** The small network with some of its metadata replaced, or removed by an empty text. */
    private static Path network(Map<String, String> changes, int... shape) {
        Map<String, String> metadata = new HashMap<>(SmallNetwork.HANDS);
        metadata.putAll(changes);
        metadata.values().removeIf(String::isEmpty);
        return SmallNetwork.write(folder.resolve("a net (" + UUID.randomUUID() + ").onnx"), metadata, shape);
    }

    private static Path usual() {
        return network(Map.of(), 1, 2, SAMPLES);
    }

    private static OnnxClassifier classifier(Path file) {
        return new OnnxClassifier(new OnnxClassifier().settings().with(Network.FILE, file));
    }

    /** A trial at 2 µV on C4, 3 µV on Cz and 4 µV on C3. */
    private static double[][] trial(int samples) {
        return Matrix.generate(3, samples, (channel, t) -> (t % 2 == 0 ? 1 : -1) * (2 + channel))
                .toArray();
    }

    private static Model fit(Path file, Layout layout, int samples, String... classes) {
        Dataset data = Dataset.ofTrials(layout, new double[][][] {trial(samples), trial(samples)}, List.of(classes));
        return Pipeline.wholeTrials().then(classifier(file)).fit(data);
    }

    private static Model fit(Path file) {
        return fit(file, LAYOUT, SAMPLES, "left", "right");
    }

    private static double[] scores(Model model) {
        return model.predict(LAYOUT, trial(SAMPLES)).scores();
    }

    private static void refuses(String words, Executable call) {
        String message = assertThrows(InputException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void channelsAndClassesAreFoundByName() {
        assertArrayEquals(new double[] {Math.log(16), Math.log(4)}, scores(fit(usual())), 1e-5);
        Model swapped = fit(network(Map.of("classes", "right,left"), 1, 2, SAMPLES));
        assertEquals("right", swapped.predict(LAYOUT, trial(SAMPLES)).label());
    }

    @Test
    void otherShapesAndUnitsWork() {
        assertArrayEquals(scores(fit(usual())), scores(fit(network(Map.of(), -1, 1, 2, -1))), 1e-5);
        assertEquals(Math.log(16e-12), scores(fit(network(Map.of("unit", "V"), 1, 2, SAMPLES)))[0], 1e-4);
    }

    @Test
    void trialsThatTheNetworkWasNotMadeForAreRefused() {
        refuses(
                "no channel 'C3'",
                () -> fit(usual(), Layout.eeg(List.of("C4", "Cz", "Pz"), 160), SAMPLES, "left", "right"));
        refuses("resample(160)", () -> fit(usual(), LAYOUT.withRate(128), SAMPLES, "left", "right"));
        refuses("an epoch of 1.5 s", () -> fit(usual(), LAYOUT, 200, "left", "right"));
        refuses("and not 'feet'", () -> fit(usual(), LAYOUT, SAMPLES, "left", "feet"));
    }

    @Test
    void aFileThatDoesNotDescribeItselfIsRefused() throws IOException {
        Path text = Files.writeString(folder.resolve("text.onnx"), "no network");
        refuses("cannot load it", () -> fit(text));
        refuses("cannot be read", () -> fit(folder.resolve("absent.onnx")));
        refuses("lacks 'rate'", () -> fit(network(Map.of("rate", ""), 1, 2, SAMPLES)));
        refuses("uV, mV or V", () -> fit(network(Map.of("unit", "T"), 1, 2, SAMPLES)));
        refuses("has 3 channels", () -> fit(network(Map.of(), 1, 3, SAMPLES)));
        refuses("the shape [2, 240]", () -> fit(network(Map.of(), 2, SAMPLES)));
        refuses("has 2 outputs", () -> fit(network(Map.of("classes", "left,right,feet"), 1, 2, SAMPLES)));
    }

    @Test
    void aSavedModelRefusesAnotherNetwork() {
        Path file = usual();
        State saved = fit(file).state();
        assertArrayEquals(scores(fit(file)), scores(Model.restore(saved, Registry.standard())));
        SmallNetwork.write(file, SmallNetwork.HANDS, 1, 2, -1);
        refuses("not the network that the model was trained with", () -> Model.restore(saved, Registry.standard()));
    }

    @Nested
    class AsClassifier implements TrialClassifierContract {
        @Override
        public OnnxClassifier stage() {
            return classifier(usual());
        }

        @Override
        public List<String> classes() {
            return List.of("left", "right", "feet");
        }

        @Override
        public boolean isPretrained() {
            return true;
        }
    }

    @Nested
    class AsFeatures implements FeatureMapContract {
        @Override
        public OnnxFeatures stage() {
            return new OnnxFeatures(new OnnxFeatures().settings().with(Network.FILE, usual()));
        }
    }
}

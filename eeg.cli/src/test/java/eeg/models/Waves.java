package eeg.models;

import eeg.api.Dataset;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Test data that no later change to the simulator can move, since stored models are checked against it. */
final class Waves {
    static final Layout LAYOUT = Layout.eeg(List.of("Fp1", "C3", "Cz", "C4", "CP3", "CP5"), 100);
    static final Classes CLASSES = Classes.parse("L=left,R=right");

    private Waves() {}

    /** A cue every 2 s, with a rhythm and a slow wave at C3 or C4. */
    static Recording run(long seed, int cues) {
        Random random = new Random(seed);
        Matrix data = Matrix.generate(LAYOUT.size(), 200 * cues + 100, (c, t) -> {
            double wave = 9 * StrictMath.sin(0.7 * t + c) + 4 * StrictMath.sin(Math.PI * (t % 200) / 200);
            return 20 + 5 * random.nextGaussian() + (c == (t / 200 % 2 == 0 ? 1 : 3) ? wave : 0);
        });
        List<Event> events = IntStream.range(0, cues)
                .mapToObj(i -> Event.at(2 * i + 0.2, i % 2 == 0 ? "L" : "R"))
                .toList();
        return Recording.of("run" + seed, LAYOUT, data, events);
    }

    static Model fit(Pipeline pipeline) {
        return fit(pipeline, CLASSES);
    }

    static Model fit(Pipeline pipeline, Classes classes) {
        return pipeline.fit(Dataset.of("S1", List.of(run(1, 12)), classes));
    }

    static List<double[]> scores(List<Prediction> predictions) {
        return predictions.stream().map(Prediction::scores).toList();
    }

    /** A line for each instant, under a line of names. */
    static String csv(Recording run) {
        Matrix data = run.segments().get(0).signal().toMatrix();
        return String.join(",", run.layout().names()) + "\n"
                + IntStream.range(0, data.columns())
                        .mapToObj(t -> Arrays.stream(data.column(t))
                                .mapToObj(Double::toString)
                                .collect(Collectors.joining(",", "", "\n")))
                        .collect(Collectors.joining());
    }
}

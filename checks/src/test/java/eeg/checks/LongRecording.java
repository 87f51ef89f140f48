package eeg.checks;

import eeg.api.Dataset;
import eeg.api.Pipeline;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.api.data.Trial;
import eeg.bench.Evaluation;
import eeg.bench.Scheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The program of {@link SmallHeapTest}: it works on 41 MB of trials, from a signal that is made as it is read. */
final class LongRecording {
    private static final int CHANNELS = 32;
    private static final int RATE = 1000;
    private static final int TRIALS = 80;
    private static final int SECONDS = 2;

    private LongRecording() {}

    public static void main(String[] arguments) {
        results().forEach(System.out::println);
    }

    /** The accuracy of CSP, which reads only covariances; the samples behind a mixture; and those at a far lower rate. */
    static List<String> results() {
        List<String> results = new ArrayList<>();
        Pipeline csp = Pipeline.parse("bandpass(8,30) | epoch(0,2) | csp | logvar | lda");
        results.add("accuracy "
                + Evaluation.of(data())
                        .with(csp)
                        .with(Scheme.parse("1x2"))
                        .withThreads(2)
                        .run()
                        .get(0)
                        .subjects()
                        .get(0)
                        .scores()
                        .accuracy());
        List<Trial> trials =
                data().trials(Pipeline.parse("car | epoch(0,2) | logvar | lda")).list();
        System.gc(); // so that the samples must be read again
        results.add("samples "
                + trials.stream().map(trial -> trial.data().hashCode()).toList().hashCode());
        Pipeline slow = Pipeline.parse("decimate(10) | epoch(0,2) | logvar | lda");
        results.add("decimated " + data().trials(slow).get(0).data().hashCode());
        return results;
    }

    private static Dataset data() {
        Layout layout =
                Layout.eeg(IntStream.range(0, CHANNELS).mapToObj(c -> "ch" + c).toList(), RATE);
        Signal signal = Signal.of(
                CHANNELS,
                TRIALS * SECONDS * RATE,
                wanted -> Arrays.stream(wanted).mapToObj(LongRecording::channel).toArray(double[][]::new));
        List<Event> events = IntStream.range(0, TRIALS)
                .mapToObj(i -> Event.at(i * SECONDS, "c" + classOf(i)))
                .toList();
        return Dataset.of(
                "S1",
                List.of(Recording.of("long", layout, List.of(new Segment(0, signal)), events)),
                Classes.parse("c0,c1"));
    }

    private static int classOf(int trial) {
        return Integer.bitCount(trial) % 2;
    }

    /** Noise, which in the channels 0 and 1 is louder during the class of that number. */
    private static double[] channel(int channel) {
        SplittableRandom random = new SplittableRandom(channel);
        double[] row = new double[TRIALS * SECONDS * RATE];
        for (int t = 0; t < row.length; t++) {
            row[t] = (classOf(t / (SECONDS * RATE)) == channel ? 60 : 20) * (random.nextDouble() - 0.5);
        }
        return row;
    }
}

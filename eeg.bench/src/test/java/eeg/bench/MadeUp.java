package eeg.bench;

import eeg.api.Pipeline;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small recording of any design: eight channels at 100 Hz that mix noise and 10 Hz rhythms. The class is a letter, and
 * scales one rhythm. The sources' strengths wander with time, and the mixture shifts from run to run.
 *
 * @param effect the logarithm of the rhythm's amplitude in class b, against class a
 * @param drift the standard deviation of a source's log amplitude after 100 s
 * @param shift the relative change of the mixture in each run
 * @param spacing seconds from one event to the next; the effect lasts as long, but at most 2 s
 */
record MadeUp(long seed, double effect, double drift, double shift, double spacing) {
    static final Layout LAYOUT = Layout.eeg(List.of("T7", "C3", "Cz", "C4", "T8", "CP3", "CPz", "CP4"), 100);
    static final Classes CLASSES = Classes.parse("a,b");
    static final Pipeline CSP = Pipeline.parse("bandpass(8,30) | epoch(0,2) | csp(pairs=2) | logvar | lda");
    static final Evaluation BASE = Evaluation.of(CLASSES).with("csp", CSP).withThreads(1);

    /** No effect, and nothing that changes. */
    static MadeUp noise(long seed) {
        return new MadeUp(seed, 0, 0, 0, 2.5);
    }

    MadeUp withEffect(double size) {
        return new MadeUp(seed, size, drift, shift, spacing);
    }

    MadeUp drifting(double size) {
        return new MadeUp(seed, effect, size, shift, spacing);
    }

    MadeUp shifting(double size) {
        return new MadeUp(seed, effect, drift, size, spacing);
    }

    MadeUp spaced(double seconds) {
        return new MadeUp(seed, effect, drift, shift, seconds);
    }

    /** So many trials of each class, in random order. */
    static String shuffled(long seed, int a, int b) {
        List<String> letters = new ArrayList<>(List.of(("a".repeat(a) + "b".repeat(b)).split("")));
        Collections.shuffle(letters, new Random(new SplittableRandom(seed).nextLong()));
        return String.join("", letters);
    }

    /** Blocks of one class, in turn. */
    static String blocks(int count, int length) {
        return IntStream.range(0, count)
                .mapToObj(i -> (i % 2 == 0 ? "a" : "b").repeat(length))
                .collect(Collectors.joining());
    }

    /** One person's runs, each given as the letters of its trials. */
    List<Recording> runs(String... orders) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = LAYOUT.size();
        Matrix head = Matrix.generate(size, size, (c, s) -> (c == s ? 1 : 0) + 0.3 * random.nextGaussian());
        double[] strength = new double[size];
        List<Recording> runs = new ArrayList<>();
        for (String order : orders) {
            double[][] sources = new double[size][LAYOUT.samples(4 + order.length() * spacing)];
            for (int s = 0; s < size; s++) {
                strength[s] = fill(sources[s], strength[s], s == 1 ? order : "", random);
            }
            Matrix cap = head.map(weight -> weight * (1 + shift * random.nextGaussian()));
            List<Event> events = IntStream.range(0, order.length())
                    .mapToObj(i -> Event.at(1 + i * spacing, order.substring(i, i + 1)))
                    .toList();
            runs.add(Recording.of("run" + (runs.size() + 1), LAYOUT, cap.times(Matrix.adopt(sources)), events));
        }
        return runs;
    }

    /** Fills a source from a log amplitude on, and returns the one that it ends with. */
    private double fill(double[] source, double start, String order, SplittableRandom random) {
        double strength = start;
        double slow = 0;
        double last = 0;
        double before = 0;
        double gain = 1;
        for (int t = 0; t < source.length; t++) {
            if (t % 10 == 0) {
                strength += drift * Math.sqrt(0.001) * random.nextGaussian();
                gain = Math.exp(strength);
            }
            double since = t / LAYOUT.rate() - 1;
            int trial = (int) Math.floor(since / spacing);
            boolean active =
                    trial >= 0 && trial < order.length() && order.charAt(trial) == 'b' && since - trial * spacing < 2;
            double rhythm = 1.5 * last - 0.86 * before + random.nextDouble(-1, 1);
            before = last;
            last = rhythm;
            slow = 0.9 * slow + random.nextDouble(-2, 2);
            source[t] = 4 * gain * (slow + (active ? Math.exp(effect) : 1) * rhythm);
        }
        return strength;
    }

    /** The trials of a run, cut for 2 s from each event and saved in this order. */
    static Recording cut(Recording run, int... trials) {
        List<Event> events = Arrays.stream(trials).mapToObj(run.events()::get).toList();
        int[] firsts =
                events.stream().mapToInt(event -> LAYOUT.samples(event.onset())).toArray();
        return Recording.ofTrials(
                run.name(),
                LAYOUT,
                run.segments().get(0).signal().windows(firsts, 200),
                events.stream().map(Event::label).toList());
    }

    static Recording cut(Recording run) {
        return cut(run, IntStream.range(0, run.events().size()).toArray());
    }

    /** The trials of a run, saved class by class. */
    static Recording sorted(Recording run) {
        return cut(
                run,
                IntStream.range(0, run.events().size())
                        .boxed()
                        .sorted(Comparator.comparing(i -> run.events().get(i).label()))
                        .mapToInt(i -> i)
                        .toArray());
    }

    /** A continuous run with its samples edited. */
    static Recording edited(Recording run, Consumer<double[][]> edit) {
        double[][] rows = run.segments().get(0).signal().toMatrix().toArray();
        edit.accept(rows);
        return Recording.of(run.name(), run.layout(), Matrix.adopt(rows), run.events());
    }
}

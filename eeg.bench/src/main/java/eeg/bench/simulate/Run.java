package eeg.bench.simulate;

import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.math.Draws;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Makes one run: first the cues, then the time course of each source, then their sum at the electrodes. */
final class Run {
    /** Seconds before the first trial and after the last. */
    private static final double MARGIN = 2;

    // Microvolts at the scalp above a source: root mean square, but the peak for the slow potential.
    private static final double MU = 11;
    private static final double BETA = 5;
    private static final double ALPHA = 14;
    private static final double BACKGROUND = 13;
    private static final double SLOW = -16;

    /** The mean of the natural logarithm of the factor by which a movement lowers its rhythms. */
    private static final double DESYNCHRONIZATION = 0.64;

    /** The standard deviation of that logarithm from trial to trial, which every source has whatever the class. */
    private static final double FLUCTUATION = 0.17;

    private final Simulation simulation;
    private final Paradigm paradigm;
    private final Person person;
    private final SplittableRandom random;
    private final Layout layout;
    private final List<Event> events;
    private final Noise noise;

    Run(Simulation simulation, Person person, SplittableRandom random) {
        this.simulation = simulation;
        this.paradigm = simulation.paradigm();
        this.person = person;
        this.random = random;
        this.layout = simulation.layout();
        this.events = cues();
        double end = events.get(events.size() - 1).onset() + paradigm.seconds() + MARGIN;
        this.noise = new Noise(layout.samples(end), layout.rate(), random);
    }

    /** The trials in random order, with pauses of unequal length. */
    private List<Event> cues() {
        List<String> labels = new ArrayList<>();
        for (int i = 0; i < simulation.trialsPerRun(); i++) {
            labels.add(random.nextInt(i + 1), paradigm.label(i));
        }
        List<Event> cues = new ArrayList<>();
        double time = MARGIN;
        for (String label : labels) {
            cues.add(Event.of(layout.samples(time) / layout.rate(), paradigm.seconds(), label));
            time += paradigm.seconds()
                    + paradigm.pause()
                    + random.nextDouble(-paradigm.pause() / 4, paradigm.pause() / 4);
        }
        return cues;
    }

    Recording record(String name) {
        List<double[]> sources = new ArrayList<>();
        for (Movement movement : Movement.values()) {
            sources.add(motorSource(movement));
        }
        for (int i = 0; i < person.occipital().rows(); i++) {
            sources.add(Vectors.scaled(noise.band(person.alpha(), 2), ALPHA));
        }
        for (int i = 0; i < person.background().rows(); i++) {
            sources.add(Vectors.scaled(noise.pink(), BACKGROUND));
        }
        List<Matrix> patterns = new ArrayList<>(List.of(person.motor(), person.occipital(), person.background()));
        if (paradigm instanceof Paradigm.Stimulation stimulation) {
            sources.add(response(stimulation));
            patterns.add(person.response());
        }
        Matrix scalp = Matrix.stack(patterns).transposeTimes(Matrix.adopt(sources.toArray(double[][]::new)));
        double[][] rows = new double[layout.size()][];
        for (int channel = 0; channel < rows.length; channel++) {
            rows[channel] = scalp.row(channel);
            Vectors.axpy(simulation.sensorNoise(), noise.white(), rows[channel]);
        }
        return Recording.of(name, layout, Matrix.adopt(rows), events);
    }

    private double[] response(Paradigm.Stimulation stimulation) {
        double[] source = new double[noise.samples()];
        for (Event cue : events) {
            double attention = random.nextDouble(0.6, 1.4) * person.aptitude();
            stimulation.respond(cue, simulation.effect() * attention, layout.rate(), source, random);
        }
        return source;
    }

    private double[] motorSource(Movement movement) {
        double[] source = Vectors.scaled(noise.band(person.mu(), 2.5), MU);
        Vectors.axpy(BETA, noise.band(2 * person.mu(), 6), source);
        for (Event cue : paradigm instanceof Imagery ? events : List.<Event>of()) {
            double effort = random.nextDouble(0.4, 1.6) * person.aptitude();
            double drive = cue.label().equals(movement.label()) ? effort : 0;
            double change = FLUCTUATION * Draws.gaussian(random) - DESYNCHRONIZATION * simulation.effect() * drive;
            double gain = StrictMath.exp(change);
            double shift = SLOW * simulation.slowEffect() * drive;
            int first = layout.samples(cue.onset());
            for (int i = 0; i < layout.samples(paradigm.seconds()); i++) {
                double time = i / layout.rate();
                source[first + i] *= 1 + (gain - 1) * plateau(time, 0.5, paradigm.seconds());
                source[first + i] += shift * plateau(time, 0.6, 1.6);
            }
        }
        return source;
    }

    /** Rises smoothly from 0 to 1 over {@code ramp} seconds, and falls as smoothly to be 0 again at the end. */
    private static double plateau(double time, double ramp, double end) {
        double x = Math.max(0, Math.min(1, Math.min(time, end - time) / ramp));
        return x * x * (3 - 2 * x);
    }
}

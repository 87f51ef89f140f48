package eeg.bench.simulate;

import eeg.api.data.Classes;
import eeg.api.data.Electrodes;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.api.stage.Seed;
import eeg.math.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A simulated experiment. Dipoles in a spherical head give 1/f background, occipital alpha, and mu and
 * beta rhythms. In motor imagery, for four seconds after a cue, the rhythms of its {@link Movement} weaken, and a slow negative potential
 * appears at the same place. In an {@link #oddball} or under {@link #flicker} a further source responds to the stimuli.
 *
 * <p>A simulation is immutable. Its recordings depend only on its settings and the subject's name.
 */
public final class Simulation {
    private static final List<String> CAP = List.of(
            "Fp1", "Fp2", "F7", "Fz", "F8", "FC5", "FC3", "FC1", "FCz", "FC2", "FC4", "FC6", "T7", "C5", "C3", "C1",
            "Cz", "C2", "C4", "C6", "T8", "CP5", "CP3", "CP1", "CPz", "CP2", "CP4", "CP6", "P3", "P4", "O1", "O2");
    private static final double LOWEST_RATE = 64;

    /** Never changed once a simulation holds it. */
    private static final class Values {
        long seed = 1;
        Layout layout = Layout.eeg(CAP, 160);
        int runs = 3;
        int trialsPerRun = 20;
        Paradigm paradigm = new Imagery(2);
        double effect = 1;
        double slowEffect = 1;
        double sensorNoise = 2;

        Values copy() {
            Values copy = new Values();
            copy.seed = seed;
            copy.layout = layout;
            copy.runs = runs;
            copy.trialsPerRun = trialsPerRun;
            copy.paradigm = paradigm;
            copy.effect = effect;
            copy.slowEffect = slowEffect;
            copy.sensorNoise = sensorNoise;
            return copy;
        }
    }

    private final Values values;

    private Simulation(Values values) {
        this.values = values;
    }

    /** Left against right hand on 32 channels at 160 Hz, in 3 runs of 20 trials. */
    public static Simulation standard() {
        return new Simulation(new Values());
    }

    /** An oddball: stimuli half a second apart, of which one in six is a "target" and evokes a P300. 3 runs of 120. */
    public static Simulation oddball() {
        return standard().withTrialsPerRun(120).with(v -> v.paradigm = new Oddball());
    }

    /**
     * Four seconds of gazing at a light that flickers in any phase, at 256 Hz in 3 runs of 5 trials a class.
     *
     * @param frequencies two or more, in Hz. The classes are named as "13Hz", and 0 gives the class "rest"
     * @throws InputException if a frequency is negative or given twice
     */
    public static Simulation flicker(double... frequencies) {
        List<Double> all = Arrays.stream(frequencies).boxed().toList();
        all.forEach(frequency -> atLeast("a frequency", frequency, 0));
        if (all.size() < 2 || Set.copyOf(all).size() < all.size()) {
            throw new InputException("flicker needs two or more different frequencies, not " + all + ".");
        }
        return standard()
                .withRate(256)
                .withTrialsPerRun(5 * all.size())
                .with(v -> v.paradigm = new Flicker(all, false));
    }

    /**
     * This {@link #flicker} with lights that start in the same phase at every event.
     *
     * @throws InputException if this simulation has no flicker
     */
    public Simulation withLockedPhase() {
        if (!(values.paradigm instanceof Flicker flicker)) {
            throw new InputException("only flicker has a phase. Start from Simulation.flicker.");
        }
        return with(v -> v.paradigm = new Flicker(flicker.frequencies(), true));
    }

    private Simulation with(Consumer<Values> change) {
        Values changed = values.copy();
        change.accept(changed);
        return new Simulation(changed);
    }

    /** This simulation with other people and other noise. */
    public Simulation withSeed(long seed) {
        return with(v -> v.seed = seed);
    }

    /** This simulation on other electrodes of the 10-05 system. The sources stay the same. */
    public Simulation withChannels(List<String> names) {
        atLeast("the number of channels", names.size(), 1);
        names.forEach(Simulation::position);
        return with(v -> v.layout = Layout.eeg(names, v.layout.rate()));
    }

    /** This simulation at another sampling rate, of 64 Hz or more. */
    public Simulation withRate(double rate) {
        atLeast("the rate", rate, LOWEST_RATE);
        return with(v -> v.layout = v.layout.withRate(rate));
    }

    /** This simulation with another number of runs for each subject. */
    public Simulation withRuns(int runs) {
        atLeast("the number of runs", runs, 1);
        return with(v -> v.runs = runs);
    }

    /** This simulation with another number of trials in each run. The classes keep their shares. */
    public Simulation withTrialsPerRun(int trials) {
        atLeast("the number of trials", trials, 1);
        return with(v -> v.trialsPerRun = trials);
    }

    /** This simulation as motor imagery of the first two, three or four {@link Movement}s. */
    public Simulation withClasses(int classes) {
        if (classes < 2 || classes > Movement.values().length) {
            throw new InputException("a simulation has 2, 3 or 4 classes, not " + classes + ".");
        }
        return with(v -> v.paradigm = new Imagery(classes));
    }

    /** This simulation with another strength of desynchronization or of the response to stimuli: 1 is usual, 0 none. */
    public Simulation withEffect(double effect) {
        atLeast("the effect", effect, 0);
        return with(v -> v.effect = effect);
    }

    /** This simulation with another size of the slow potentials: 1 is usual, and at 0 there are none. */
    public Simulation withSlowEffect(double effect) {
        atLeast("the slow effect", effect, 0);
        return with(v -> v.slowEffect = effect);
    }

    /** This simulation with white noise of so many microvolts on each channel, in place of 2. */
    public Simulation withSensorNoise(double microvolts) {
        atLeast("the sensor noise", microvolts, 0);
        return with(v -> v.sensorNoise = microvolts);
    }

    /** The channels and the rate. */
    public Layout layout() {
        return values.layout;
    }

    /** The classes, which are named as their events are, such as "left", "target" or "13Hz". */
    public Classes classes() {
        return Classes.of(values.paradigm.classes());
    }

    /** The runs of the subject of this name. */
    public List<Recording> runs(String subject) {
        Person person = person(subject);
        return Parallel.range(
                values.runs,
                i -> new Run(this, person, seed(subject).and(i).random()).record(subject + " run " + (i + 1)));
    }

    /** The subject of this name, whose runs are made when they are asked for. */
    public Subject subject(String name) {
        return new Subject(name, List.of(), () -> runs(name));
    }

    /** The truth: how the source of a movement's rhythms and slow potential shows at each channel of a subject. */
    public double[] pattern(String subject, Movement movement) {
        return person(subject).motor().row(List.of(Movement.values()).indexOf(movement));
    }

    /**
     * The truth: how the source of the P300 or of the steady-state response shows at each channel of a subject.
     *
     * @throws InputException in motor imagery, which has no such source
     */
    public double[] responsePattern(String subject) {
        if (values.paradigm instanceof Imagery) {
            throw new InputException("motor imagery has no response to stimuli. Ask for the pattern of a movement.");
        }
        return person(subject).response().row(0);
    }

    Paradigm paradigm() {
        return values.paradigm;
    }

    int trialsPerRun() {
        return values.trialsPerRun;
    }

    double effect() {
        return values.effect;
    }

    double slowEffect() {
        return values.slowEffect;
    }

    double sensorNoise() {
        return values.sensorNoise;
    }

    private Seed seed(String subject) {
        return new Seed(values.seed).and(subject);
    }

    private Person person(String subject) {
        return Person.draw(
                layout().names().stream().map(Simulation::position).toList(),
                values.paradigm,
                seed(subject).random());
    }

    private static Position position(String name) {
        return Electrodes.standard(name)
                .orElseThrow(() -> new InputException(
                        "'" + name + "' cannot be simulated: use names of the 10-05 system, such as C3 or FCC4h."));
    }

    private static void atLeast(String what, double value, double least) {
        if (!Double.isFinite(value) || value < least) {
            throw new InputException(what + " of a simulation must be at least " + Text.number(least) + ", not "
                    + Text.number(value) + ".");
        }
    }
}

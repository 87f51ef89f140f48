package eeg.realdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.stage.Preset;
import eeg.bench.Evaluation;
import eeg.bench.Result;
import eeg.bench.Scheme;
import eeg.bench.simulate.Simulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever learns from test trials beats chance on labels that mean nothing. No preset may. */
class ShuffledLabelsTest {
    private static final Simulation SIMULATION = Simulation.standard()
            .withChannels(List.of(
                    "Fp1", "Fp2", "FC3", "FCz", "FC4", "C5", "C3", "C1", "Cz", "C2", "C4", "C6", "CP5", "CP3", "CPz",
                    "CP4"))
            .withRate(100)
            .withRuns(2);

    /** For the presets that need frequencies in the names of the classes. */
    private static final Simulation FLICKER = Simulation.flicker(13, 17)
            .withChannels(List.of("Pz", "PO7", "POz", "PO8", "O1", "Oz", "O2"))
            .withRate(100)
            .withRuns(2)
            .withTrialsPerRun(20)
            .withLockedPhase();

    private static final Set<String> ON_FLICKER = Set.of("ssvep", "cca", "fbcca", "trca");
    private static final List<Subject> SHUFFLED = shuffled(SIMULATION);
    private static final List<Subject> SHUFFLED_FLICKER = shuffled(FLICKER);

    private static List<Subject> shuffled(Simulation simulation) {
        return Stream.of("a", "b", "c").map(name -> shuffled(simulation, name)).toList();
    }

    private static Subject shuffled(Simulation simulation, String name) {
        Random random = new Random(name.hashCode());
        List<Recording> runs = new ArrayList<>();
        for (Recording run : simulation.runs(name)) {
            List<String> labels =
                    new ArrayList<>(run.events().stream().map(Event::label).toList());
            Collections.shuffle(labels, random);
            Iterator<String> next = labels.iterator();
            runs.add(run.withEvents(run.events().stream()
                    .map(event -> event.labelled(next.next()))
                    .toList()));
        }
        return Subject.of(name, runs);
    }

    static Stream<String> presets() {
        return Registry.standard().presets().stream().map(Preset::name);
    }

    @ParameterizedTest
    @MethodSource("presets")
    void scoresAtChance(String preset) {
        boolean flicker = ON_FLICKER.contains(preset);
        Result result = Evaluation.of((flicker ? FLICKER : SIMULATION).classes())
                .with(Pipeline.parse(Registry.standard().preset(preset).pipeline()))
                .with(Scheme.repeated(1, 4))
                .run(flicker ? SHUFFLED_FLICKER : SHUFFLED)
                .get(0);
        // Three standard deviations of the mean of 120 coin tosses, either way.
        assertThat(result.scores().trials()).isEqualTo(120);
        assertThat(result.scores().accuracy()).isCloseTo(0.5, within(3 * 0.5 / Math.sqrt(120)));
    }
}

package eeg.bench.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Dataset;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Position;
import eeg.api.data.Recording;
import eeg.math.Butterworth;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Simulation SMALL = Simulation.standard()
            .withChannels(List.of("C3", "Cz", "C4", "Fz", "Oz"))
            .withRuns(1);

    private static Matrix samples(Simulation simulation, String subject) {
        return simulation.runs(subject).get(0).segments().get(0).signal().toMatrix();
    }

    private static double power(double[] row, double low, double high) {
        double[][] rows = {row.clone()};
        Butterworth.bandPass(4, low, high, 160).zeroPhase(rows);
        return Vectors.variance(rows[0]);
    }

    @Test
    void seedAndNameDecideTheSamples() {
        Matrix first = samples(SMALL, "a");
        assertThat(Parallel.run(1, () -> samples(SMALL, "a"))).isEqualTo(first);
        assertThat(samples(SMALL, "b")).isNotEqualTo(first);
        assertThat(samples(SMALL.withSeed(2), "a")).isNotEqualTo(first);
    }

    @Test
    void everyRunHasTheClassesInEqualNumbers() {
        Simulation four = SMALL.withClasses(4).withRuns(2).withTrialsPerRun(8).withRate(100);
        assertThat(four.classes().names()).containsExactly("left", "right", "feet", "tongue");
        assertThat(Dataset.of("a", four.runs("a"), four.classes()).counts()).containsExactly(4, 4, 4, 4);
    }

    @Test
    void theBackgroundHasTheSamePowerInEachOctaveAndAlphaIsOccipital() {
        Matrix data = samples(SMALL, "a");
        assertThat(power(data.row(3), 1, 2) / power(data.row(3), 3, 6)).isBetween(0.6, 1.7);
        assertThat(power(data.row(4), 8, 12)).isGreaterThan(2 * power(data.row(3), 8, 12));
        assertThat(Math.sqrt(Vectors.variance(data.row(0)))).isBetween(10.0, 50.0);
    }

    @Test
    void aHandWeakensTheRhythmsOfTheOtherHemisphere() {
        assertThat(Vectors.argMax(SMALL.pattern("a", Movement.RIGHT))).isZero();
        assertThat(Vectors.argMax(SMALL.pattern("a", Movement.LEFT))).isEqualTo(2);
        assertThat(laterality(SMALL.withTrialsPerRun(100))).isGreaterThan(1.4);
        assertThat(laterality(SMALL.withTrialsPerRun(100).withEffect(0))).isBetween(0.8, 1.25);
    }

    /** The ratio of mu power at C3 to that at C4, for the left hand against the right. */
    private static double laterality(Simulation simulation) {
        Recording run = simulation.runs("a").get(0);
        Matrix data = run.segments().get(0).signal().toMatrix();
        double sum = 0;
        for (Event cue : run.events()) {
            int first = run.layout().samples(cue.onset() + 0.5);
            Matrix trial = data.columnRange(first, first + 480);
            double ratio = Math.log(power(trial.row(0), 8, 14) / power(trial.row(2), 8, 14));
            sum += cue.label().equals("left") ? ratio : -ratio;
        }
        return Math.exp(2 * sum / run.events().size());
    }

    @Test
    void aCentralDipoleGivesACosineAndAnyDipoleSumsToZeroOverTheSphere() {
        List<Position> sphere = new ArrayList<>();
        for (int i = 0; i < 4000; i++) {
            double z = 1 - (i + 0.5) / 2000;
            double ring = Math.sqrt(1 - z * z);
            sphere.add(new Position(ring * Math.cos(2.399963 * i), ring * Math.sin(2.399963 * i), z));
        }
        Position up = new Position(0, 0, 1);
        assertThat(new Dipole(up, 0, up).pattern(sphere))
                .containsExactly(sphere.stream().mapToDouble(Position::z).toArray(), within(1e-12));
        assertThat(Vectors.mean(new Dipole(up, 0.6, new Position(1, 0, 1)).pattern(sphere)))
                .isCloseTo(0, within(1e-5));
    }

    @Test
    void wrongSettingsAreRefused() {
        assertThatThrownBy(() -> SMALL.withChannels(List.of("E17"))).hasMessageContaining("10-05");
        assertThatThrownBy(() -> SMALL.withClasses(5)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> SMALL.withRate(Double.NaN)).hasMessageContaining("at least 64");
    }

    @Test
    void sensorNoiseHasTheSizeAskedFor() {
        Matrix noise = samples(SMALL.withSensorNoise(5), "a").minus(samples(SMALL.withSensorNoise(0), "a"));
        for (int channel = 0; channel < noise.rows(); channel++) {
            assertThat(Math.sqrt(Vectors.variance(noise.row(channel)))).isCloseTo(5, within(0.15));
        }
    }
}

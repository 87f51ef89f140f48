package eeg.realdata;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.Dataset;
import eeg.api.Pipeline;
import eeg.bench.simulate.Movement;
import eeg.bench.simulate.Simulation;
import eeg.math.Matrix;
import eeg.math.Vectors;
import org.junit.jupiter.api.Test;

/** The spatial filters find the sources that the simulator planted. */
class SimulatedTruthTest {
    private static final Simulation SIMULATION = Simulation.standard().withRuns(6);

    private static Matrix patterns(Simulation simulation, String pipeline) {
        Dataset data = Dataset.of("a", simulation.runs("a"), simulation.classes());
        return Pipeline.parse(pipeline)
                .fit(data)
                .spatialFilters()
                .get(0)
                .filters()
                .patterns();
    }

    private static double likeness(double[] a, double[] b) {
        return Math.abs(Vectors.dot(Vectors.normalized(a), Vectors.normalized(b)));
    }

    @Test
    void cspFindsTheSourceOfEachHand() {
        Matrix found = patterns(SIMULATION, "bandpass(8,30) | epoch(0.5,3.5) | csp(pairs=1) | logvar | lda");
        // The source that is strong during one hand's trials is the one that the other hand weakens.
        assertThat(likeness(found.row(0), SIMULATION.pattern("a", Movement.RIGHT)))
                .isGreaterThan(0.85);
        assertThat(likeness(found.row(1), SIMULATION.pattern("a", Movement.LEFT)))
                .isGreaterThan(0.85);
        assertThat(likeness(found.row(0), SIMULATION.pattern("a", Movement.LEFT)))
                .isLessThan(0.5);
    }

    @Test
    void dspFindsTheDifferenceOfTheSlowPotentials() {
        Matrix found = patterns(SIMULATION, "lowpass(7) | epoch(0.3,1.3) | dsp(filters=1) | mean | lda");
        double[] truth = Vectors.minus(SIMULATION.pattern("a", Movement.LEFT), SIMULATION.pattern("a", Movement.RIGHT));
        assertThat(likeness(found.row(0), truth)).isGreaterThan(0.9);
    }
}

package eeg.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ButterworthTest {
    private static final Matrix SIGNAL =
            Matrix.generate(1, 200, (i, t) -> 100 + Math.sin(0.3 * t) + (t * t % 17) / 8.0);

    @Test
    void agreesWithSciPy() {
        assertSciPy(Butterworth.bandPass(4, 8, 30, 160), -0.0587237926, 0.2853077879, -0.0162935996, -0.3141641454);
        assertSciPy(Butterworth.bandPass(3, 0.5, 70, 160), 0.3661208164, -0.176262517, 0.0197374349, -0.8960370163);
        assertSciPy(Butterworth.lowPass(5, 20, 160), 99.9984626882, 100.5217942001, 100.9945013462, 101.462466258);
        assertSciPy(Butterworth.highPass(3, 1, 160), -0.0828631814, -0.5014590819, -0.2992917957, -0.4422376781);
        assertSciPy(Butterworth.highPass(8, 5, 160), 0.0531963838, -0.2747684077, 0.3396739943, 0.4392676098);
        assertSciPy(Butterworth.notch(50, 30, 160), 99.9876361631, 100.7388810434, 100.9077237576, 100.7608934198);
    }

    /** Samples 0, 77 and 199 of sosfiltfilt, then sample 77 of sosfilt from the steady state. */
    private static void assertSciPy(IirFilter filter, double... expected) {
        double[][] both = SIGNAL.toArray();
        double[][] forward = SIGNAL.toArray();
        filter.zeroPhase(both);
        filter.causal(1).filter(forward);
        assertArrayEquals(expected, new double[] {both[0][0], both[0][77], both[0][199], forward[0][77]}, 1e-9);
    }

    @Test
    void shortRowsArePaddedAsFarAsTheyReach() {
        double[][] rows = {SIGNAL.columnRange(0, 6).row(0), {5}, {}};
        Butterworth.bandPass(4, 8, 30, 160).zeroPhase(rows);
        assertEquals(0.35160442912915013, rows[0][2], 1e-10);
        assertEquals(0, rows[1][0], 1e-12);
    }

    @Test
    void twoPassesHalveAnEdgeAndKeepItsPhaseAtEveryOrder() {
        Matrix wave = Matrix.generate(1, 6000, (i, t) -> Math.sin(2 * Math.PI * 20 * t / 250));
        for (int order = 1; order <= 10; order++) {
            for (IirFilter filter : List.of(
                    Butterworth.lowPass(order, 20, 250),
                    Butterworth.highPass(order, 20, 250),
                    Butterworth.bandPass(order, 8, 20, 250))) {
                double[][] rows = wave.toArray();
                filter.zeroPhase(rows);
                Samples.assertClose(
                        wave.columnRange(2000, 4000).times(0.5), Matrix.of(rows).columnRange(2000, 4000), 1e-9);
            }
        }
    }

    @Test
    void blockSizeDoesNotChangeABit() {
        Matrix signals = Samples.random(3, 2500, 1);
        for (IirFilter filter : List.of(Butterworth.bandPass(5, 8, 30, 160), Butterworth.lowPass(3, 8, 160))) {
            double[][] whole = signals.toArray();
            filter.causal(3).filter(whole);
            IirFilter.Causal causal = filter.causal(3);
            List<Matrix> blocks = new ArrayList<>();
            for (int from = 0, size = 0; from < 2500; from += size++) {
                double[][] block =
                        signals.columnRange(from, Math.min(2500, from + size)).toArray();
                causal.filter(block);
                blocks.add(Matrix.of(block));
            }
            assertEquals(Matrix.of(whole), Matrix.join(blocks));
        }
    }

    @Test
    void impossibleDesignsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Butterworth.bandPass(4, 8, 80, 160));
        assertThrows(IllegalArgumentException.class, () -> Butterworth.bandPass(4, 30, 8, 160));
        assertThrows(IllegalArgumentException.class, () -> Butterworth.lowPass(0, 8, 160));
    }
}

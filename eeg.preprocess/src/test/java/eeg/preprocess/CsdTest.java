package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Channel;
import eeg.api.data.Electrodes;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CsdTest {
    private static final Layout CAP = Made.layout("F3 Fz F4 FC5 FC1 T7 C5 C3 C1 Cz C4 T8 CP5 CP3 CP1 P3 Pz P4", 100);

    /** MNE's compute_current_source_density, with these positions on a sphere of 9.5 cm. */
    @Test
    void agreesWithMne() {
        double[][] places = {
            {0, 0, 1},
            {-1, 0, 1},
            {1, 0, 1},
            {0, 1, 1},
            {0, -1, 1},
            {-1, 1, 0.2},
            {1, 2, 0.5},
            {1, -1, 0},
            {-2, -1, 0.3}
        };
        List<Channel> channels = IntStream.range(0, 9)
                .mapToObj(i -> Channel.eeg("e" + i).at(new Position(places[i][0], places[i][1], places[i][2])))
                .toList();
        Recording run = Made.run(Layout.of(channels, 100), Made.chirps(9, 4));
        assertThat(Made.samples(new Csd().apply(run)).selectRows(0, 3, 8).column(1))
                .containsExactly(new double[] {0.079920643898, -0.118458732874, -0.054454552842}, within(1e-9));
        assertThat(Made.samples(Made.apply("csd(3,1e-3)", run)).rowRange(0, 3).column(1))
                .containsExactly(new double[] {0.043476829478, 0.052244760272, -0.047677139113}, within(1e-9));
    }

    @Test
    void theReferenceDoesNotMatter() {
        Recording run = Made.run(CAP, Made.chirps(CAP.size(), 10));
        Matrix difference =
                Made.samples(new Csd().apply(run)).minus(Made.samples(new Csd().apply(new Car().apply(run))));
        assertThat(Made.largest(difference)).isLessThan(1e-9);
    }

    @Test
    void aBadChannelIsEstimatedFromTheOthers() {
        List<Channel> channels = new ArrayList<>(CAP.channels());
        channels.set(7, channels.get(7).markedBad());
        // The height above the equator is a spherical harmonic of degree 1, whose density is 2/r² times itself.
        Matrix height = Matrix.generate(
                CAP.size(),
                1,
                (i, t) -> i == 7
                        ? 1e6
                        : Electrodes.position(channels.get(i), Layout.of(channels, 100))
                                .orElseThrow()
                                .z());
        assertThat(Made.samples(new Csd().apply(Made.run(Layout.of(channels, 100), height)))
                        .get(7, 0))
                .isCloseTo(2 / (9.5 * 9.5) * Math.sqrt(0.5), within(5e-4));
    }

    @Test
    void channelsWithoutAPositionAreNamed() {
        assertThatThrownBy(() -> new Csd().apply(Made.run(Made.layout("C3 Cz C4 X1", 100), Made.chirps(4, 5))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("X1", "channels(...)");
    }

    @Test
    void theWindowIsThatOfTheLocalSourceNotOfTheLargestPotential() {
        List<Integer> sites = List.of(7, 12, 13);
        Trials trials = Made.trials(
                CAP,
                6,
                n -> Matrix.generate(CAP.size(), 35, (i, t) -> {
                    double everywhere = t < 10 ? 500 : 0;
                    double cancelling = t / 10 == 1 && sites.contains(i) ? 50 * Math.pow(-1, n) : 0;
                    return everywhere + cancelling + (t / 10 == 2 && sites.contains(i) ? -5 : 0);
                }));
        Context context = Made.context(new CsdWindow());
        Trial kept = new CsdWindow().fit(trials, context).apply(trials.get(0));
        assertThat(kept.data()).isEqualTo(trials.get(0).data().columnRange(20, 30));
        assertThat(kept.start()).isEqualTo(0.2);
        assertThat(context.notes().toString()).contains("0.2 to 0.3 s");
    }
}

package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.Dataset;
import eeg.api.Extraction;
import eeg.api.Registry;
import eeg.api.data.Channel;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.math.Matrix;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChannelsTest {
    private static final Layout MIXED = Layout.of(
            List.of(
                    Channel.eeg("EEG C4-Ref"),
                    Channel.eeg("Cz.."),
                    Channel.eeg("C3"),
                    Channel.eeg("CP3").markedBad(),
                    Channel.eeg("Oz"),
                    Channel.of("EOG", Channel.Type.EOG, "uV")),
            100);
    private static final Matrix DATA = Made.chirps(6, 20);
    private static final Recording RUN = Made.run(MIXED, DATA);

    @Test
    void channelsComeInTheOrderAsked() {
        assertThat(Made.samples(Made.apply("channels(c3,EOG,C4)", RUN))).isEqualTo(DATA.selectRows(2, 5, 0));
    }

    @Test
    void setsLeaveOutWhatIsBadOrNotEeg() {
        assertThat(Made.samples(Channels.motor().apply(RUN))).isEqualTo(DATA.selectRows(2, 1, 0));
        assertThat(Made.samples(new Channels().apply(RUN))).isEqualTo(DATA.selectRows(0, 1, 2, 4));
    }

    @Test
    void motorFallsBackToAllEegWithANote() {
        Recording kept = Channels.motor().apply(RUN.select(0, 2, 3, 4));
        assertThat(kept.layout().names()).containsExactly("EEG C4-Ref", "C3", "Oz");
        assertThat(kept.notes().toString()).contains("all EEG");
    }

    @Test
    void aChannelThatIsBadInOneRunIsLeftOutOfAll() {
        Recording other = Made.run(Layout.eeg(MIXED.names(), 100), DATA);
        assertThat(Channels.motor().applyAll(List.of(other, RUN)))
                .allSatisfy(run -> assertThat(run.layout().names()).containsExactly("C3", "Cz..", "EEG C4-Ref"));
    }

    @Test
    void missingChannelsGetARemedy() {
        assertThatThrownBy(() -> Channels.of("Ozz").apply(RUN)).hasMessageContaining("Did you mean 'Oz'");
        assertThatThrownBy(() -> Channels.motor21().apply(RUN)).hasMessageContaining("channels(motor)");
        assertThatThrownBy(() -> new Car().apply(RUN.select(0, 5))).hasMessageContaining("at least 2");
    }

    @Test
    void theAverageIsOfGoodEegAndLeavesOtherChannelsAlone() {
        double[] mean = DATA.selectRows(0, 1, 2, 4).columnMeans();
        Matrix expected = Matrix.generate(6, 20, (i, t) -> DATA.get(i, t) - (i < 5 ? mean[t] : 0));
        Signal referenced = new Car().apply(RUN).segments().get(0).signal();
        assertThat(Made.largest(Matrix.adopt(referenced.read(5, 3, 0, 3)).minus(expected.selectRows(5, 3, 0, 3))))
                .isLessThan(1e-14);
    }

    /** A signal that is read in pairs of channels, as a long one is. */
    private record InPairs(int channels, int samples, Function<int[], double[][]> reader) implements Signal {
        @Override
        public double[][] read(int... wanted) {
            return reader.apply(wanted);
        }

        @Override
        public List<int[]> batches() {
            return List.of(new int[] {0, 1}, IntStream.range(2, channels).toArray());
        }
    }

    @Test
    void theAverageOfALongSignalReadsEachChannelOnceForWindowsAndTwiceAtMostOtherwise() {
        AtomicInteger reads = new AtomicInteger();
        Signal levels = new InPairs(4, 100, wanted -> {
            reads.addAndGet(wanted.length);
            return Matrix.generate(wanted.length, 100, (i, t) -> wanted[i]).toArray();
        });
        Recording run = Recording.of("run", Made.numbered(4, 100), List.of(new Segment(0, levels)), List.of());
        Signal referenced = new Car().apply(run).segments().get(0).signal();

        assertThat(referenced.windows(new int[] {3, 50}, 10).get(1).column(9)).containsExactly(-1.5, -0.5, 0.5, 1.5);
        assertThat(reads.getAndSet(0)).isEqualTo(4);
        for (int[] batch : levels.batches()) {
            assertThat(referenced.read(batch)[0][0]).isEqualTo(batch[0] - 1.5);
        }
        assertThat(reads).hasValue(6);
    }

    @Test
    void aChannelThatIsBadInALaterRunOrSubjectCountsAsBad() {
        Layout clean = Made.layout("C3 Cz C4 CP3", 100);
        Layout marked = Layout.of(
                clean.channels().stream()
                        .map(c -> c.name().equals("C3") ? c.markedBad() : c)
                        .toList(),
                100);
        Function<Layout, Recording> run =
                layout -> Made.run(layout, Made.chirps(4, 300)).withEvents(List.of(Event.at(0, "a"), Event.at(1, "b")));
        Classes classes = Classes.parse("a,b");
        Dataset runs = Dataset.of("S1", List.of(run.apply(clean), run.apply(marked)), classes);
        Dataset subjects = Dataset.pool(List.of(
                Dataset.of("S1", List.of(run.apply(clean)), classes),
                Dataset.of("S2", List.of(run.apply(marked)), classes)));
        for (Dataset data : List.of(runs, subjects)) {
            Function<String, Layout> kept = stages -> Extraction.parse(stages + " | epoch(0,1)", Registry.standard())
                    .trials(data)
                    .layout();
            assertThat(kept.apply("channels(motor)").names()).containsExactly("Cz", "C4", "CP3");
            assertThat(kept.apply("channels(C3,C4)").channels())
                    .containsExactly(Channel.eeg("C3").markedBad(), Channel.eeg("C4"));
        }
    }

    @Test
    void theBankCOfANumberedCapIsNotTheMotorStrip() {
        List<String> names = IntStream.range(0, 128)
                .mapToObj(i -> "ABCD".charAt(i / 32) + String.valueOf(i % 32 + 1))
                .toList();
        Recording kept = Channels.motor().apply(Made.run(Layout.eeg(names, 100), Made.chirps(128, 20)));
        assertThat(kept.layout().names()).isEqualTo(names);
        assertThat(Channels.motor().apply(RUN).notes().toString()).contains("channels(eeg)");
    }
}

package eeg.io;

import static eeg.io.BinaryFiles.cells;
import static eeg.io.BinaryFiles.eeglab;
import static eeg.io.BinaryFiles.gdf;
import static eeg.io.BinaryFiles.mat;
import static eeg.io.BinaryFiles.row;
import static eeg.io.BinaryFiles.shorts;
import static eeg.io.BinaryFiles.struct;
import static eeg.io.BinaryFiles.text;
import static eeg.io.BinaryFiles.vhdr;
import static eeg.io.BinaryFiles.xdf;
import static eeg.io.Fixtures.buffer;
import static eeg.io.Fixtures.bytes;
import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.inputs;
import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.latin;
import static eeg.io.Fixtures.lengths;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.value;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContinuousFormatsTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void gdfSplitsAtMissingSamples(boolean old) {
        Recording run = read(write(
                dir.resolve("run"),
                gdf(old, 50, (c, i) -> i >= 20 && i < 23 ? Double.NaN : value(c, i), 31, 769, 31, 781)));
        assertThat(lengths(run)).containsExactly(20, 27);
        assertThat(run.segments().get(1).signal().read(1)[0]).startsWith(2023);
        assertThat(run.events()).containsExactly(Event.at(3, "769"), Event.at(3, "781"));
        assertThat(run.layout().channels()).extracting(Channel::unit).containsOnly("uV");
    }

    @Test
    void aChannelOfNanIsBadAndCostsNoSamples() {
        Recording run = read(write(
                dir.resolve("run.gdf"), gdf(false, 50, (c, i) -> c == 0 || (c == 2 && i == 5) ? Double.NaN : i)));
        assertThat(lengths(run)).containsExactly(50);
        assertThat(run.layout().where(Channel::isGoodEeg)).containsExactly(1);
        assertThat(channel(run, 0)).containsOnly(0);
        assertThat(channel(run, 2)[5]).isEqualTo(4);
    }

    private Recording brainVision(String header, byte[] data) {
        write(dir.resolve("run.eeg"), data);
        write(dir.resolve("run.vmrk"), "[Marker Infos]\nMk1=Stimulus,a\\1b,2,1,0\nMk1=New Segment,,3,1,0\n");
        return read(write(dir.resolve("run.vhdr"), vhdr(header)));
    }

    @Test
    void brainVisionReadsAlikeInEveryEncodingOfItsSamples() {
        ByteBuffer big = buffer().order(ByteOrder.BIG_ENDIAN);
        IntStream.of(1, 2, 3, 4, 5, 6).forEach(big::putInt);
        List<Recording> runs = List.of(
                brainVision("", new byte[] {1, 0, 4, 0, 2, 0, 5, 0, 3, 0, 6, 0}),
                brainVision(
                        "DataOrientation=VECTORIZED\n[Binary Infos]\nBinaryFormat=INT_32\nUseBigEndianOrder=YES",
                        bytes(big)),
                brainVision("DataFormat=ASCII\n[ASCII Infos]\nSkipLines=1", latin("C3 C4\r\n1 4\r\n2.0 5\r\n3 6\r\n")),
                brainVision(
                        "DataFormat=ASCII\nDataOrientation=VECTORIZED\n[ASCII Infos]\nSkipColumns=1\nDecimalSymbol=,",
                        latin("C3 1,0 2 3\nC4 4 5 6,0")));
        for (Recording run : runs) {
            assertThat(run.layout().names()).containsExactly("C,3", "C4");
            assertThat(channel(run, 0)).containsExactly(0.5, 1, 1.5);
            assertThat(channel(run, 1)).containsExactly(8000, 10000, 12000);
            assertThat(labels(run)).containsExactly("Stimulus/a,b", "New Segment/");
            assertThat(lengths(run)).containsExactly(2, 1);
        }
        assertThat(inputs().subjects(List.of(dir)).get(0).files()).hasSize(3);
        refused(() -> read(dir.resolve("run.eeg")), "run.vhdr");
        refused(() -> brainVision("DataOrientation=VECTORIZED\nDataPoints=4", new byte[12]), "not 4 samples");
    }

    @Test
    void aHeaderCannotPointOutOfItsFolder() {
        Path outside = write(dir.resolve("other.eeg"), new byte[12]);
        for (String name : List.of("../other.eeg", outside.toString())) {
            Path header = write(dir.resolve("in/run.vhdr"), vhdr("").replace("run.eeg", name));
            refused(() -> read(header), "is not beside it");
        }
    }

    @Test
    void eeglabFindsARenamedDataFileAndSplitsAtBoundaries() {
        Path set = write(dir.resolve("new.set"), eeglab(text("", "C:\\data\\old.fdt")));
        refused(() -> read(set), "old.fdt", "not beside it");
        ByteBuffer floats = buffer();
        IntStream.range(0, 40).forEach(i -> floats.putFloat(value(i % 2, i / 2)));
        Path data = write(dir.resolve("new.fdt"), bytes(floats));
        Recording run = read(set);
        assertThat(run.segments().get(1).signal().read(1)[0])
                .startsWith(2010, 2011)
                .hasSize(10);
        assertThat(run.events().get(0)).isEqualTo(Event.at(0.2, "7"));
        assertThat(run.layout().where(Channel::isGoodEeg)).containsExactly(0);
        assertThat(inputs().subjects(List.of(dir)).get(0).files()).containsExactly(set, data);
        write(data, new byte[400]);
        refused(() -> read(set), "400 bytes", "160");
    }

    @Test
    void xdfPlacesAMarkerThroughDriftBurstsAndAPause() {
        Recording run = read(write(dir.resolve("run.xdf"), xdf(1)));
        assertThat(run.layout().channels()).containsExactly(Channel.eeg("C3"), Channel.of("A&B", Channel.Type.EMG, ""));
        assertThat(lengths(run)).containsExactly(500, 500);
        assertThat(run.segments().get(1).start()).isCloseTo(5.3, within(0.01));
        assertThat(run.events().get(0).onset() - run.segments().get(1).start()).isCloseTo(2, within(0.005));
        assertThat(channel(run, 0)[700]).isEqualTo(1_700_000);
    }

    @Test
    void xdfAsksWhichOfTwoStreams() {
        Path file = write(dir.resolve("run.xdf"), xdf(2));
        refused(() -> read(file), "amp1", "amp2", "--stream");
        assertThat(channel(read(file, "stream", "amp2"), 1)).containsOnly(2);
    }

    @Test
    void setFourAHasASplitAndASecondFileOfLabels() {
        Path file = write(
                dir.resolve("data_set_IVa_aa.mat"),
                mat(
                        true,
                        shorts("cnt", 40, 2),
                        struct("mrk", "pos,y", row("", 1, 11, 21), row("", 2, Double.NaN, Double.NaN)),
                        struct("nfo", "fs,clab", row("", 10), cells("", text("", "C3"), text("", "C4")))));
        Recording run = read(file);
        assertThat(channel(run, 1)[5]).isCloseTo(200.5, within(1e-9));
        assertThat(run.events())
                .startsWith(
                        Event.at(0, "2").in(Event.Part.TRAIN), Event.at(1, "?").in(Event.Part.TEST));
        write(dir.resolve("true_labels_aa.mat"), mat(true, row("true_y", 2, 1, 2), row("test_idx", 2, 3)));
        Subject subject = inputs().subjects(List.of(dir)).get(0);
        assertThat(subject.name()).isEqualTo("aa");
        assertThat(labels(subject.runs().get().get(0))).containsExactly("2", "1", "2");
    }

    @Test
    void grazRunsAreSegments() {
        byte[] run = struct(
                "",
                "X,trial,y,fs,artifacts",
                shorts("", 20, 6),
                row("", 1, 11),
                row("", 1, 2),
                row("", 10),
                row("", 0, 1));
        Recording read = read(write(dir.resolve("runs.mat"), mat(true, cells("data", run, run))));
        assertThat(read.segments().get(1).signal().read(2)[0]).startsWith(3000, 3001);
        assertThat(read.events()).endsWith(Event.at(2, "1"), Event.at(3, "2").markedRejected());
        assertThat(read.layout().where(Channel::isGoodEeg)).hasSize(3);
    }
}

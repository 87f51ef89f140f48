package eeg.io;

import static eeg.io.Fixtures.buffer;
import static eeg.io.Fixtures.bytes;
import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.latin;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Event;
import eeg.api.data.Recording;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Bci2000Test {
    @TempDir
    Path dir;

    /**
     * Twelve samples of two channels. StimulusCode straddles two bytes; its 300 is shown twice without a pause, and its
     * 2 is the attended stimulus.
     */
    static byte[] file(String format, String parameters) {
        String header = "BCI2000V= 1.1 HeaderLen= #### SourceCh= 2 StatevectorLen= 3 DataFormat= " + format + "\r\n"
                + "[ State Vector Definition ] \r\nSourceTime 5 0 0 0\r\nStimulusCode 9 0 0 5\r\n"
                + "StimulusType 1 0 1 6\r\nStimulusBegin 1 0 1 7\r\nResultCode 8 0 2 0\r\n"
                + "[ Parameter Definition ] \r\nSource int SamplingRate= 0.01kHz 256 % % // a = b\r\n"
                + parameters + "\r\n\r\n";
        ByteBuffer out = buffer().put(latin(header.replace("####", "%4d".formatted(header.length()))));
        int[] codes = {0, 0, 300, 300, 300, 300, 0, 0, 2, 2, 0, 0};
        for (int i = 0; i < codes.length; i++) {
            for (int c = 0; c < 2; c++) {
                switch (format) {
                    case "int16" -> out.putShort((short) Fixtures.value(c, i));
                    case "int32" -> out.putInt(Fixtures.value(c, i));
                    default -> out.putFloat(Fixtures.value(c, i));
                }
            }
            int begin = codes[i] != 0 && i % 2 == 0 ? 1 : 0;
            out.putShort((short) (i | codes[i] << 5 | (codes[i] == 2 ? 1 : 0) << 14 | begin << 15));
            out.put((byte) (i == 11 ? 200 : 0));
        }
        return bytes(out);
    }

    static byte[] usual(String format) {
        return file(format, """
                Source list ChannelNames= { a b } C3 EOG%20left % % %
                Source floatlist SourceChOffset= 2 1000 0 0 % %
                Source floatlist SourceChGain= 2 0.5 1e-3mV 1 % % // muV""");
    }

    @Test
    void theHeaderGivesNamesOffsetsAndGainsInEachFormat() {
        for (String format : List.of("int16", "int32", "float32")) {
            Recording run = read(write(dir.resolve(format + ".dat"), usual(format)));
            assertThat(run.layout().names()).containsExactly("C3", "EOG left");
            assertThat(run.layout().rate()).isEqualTo(10);
            assertThat(channel(run, 0)).hasSize(12).startsWith(0, 0.5, 1);
            assertThat(channel(run, 1)[11]).isCloseTo(2011, within(1e-9));
        }
        assertThat(notes(read(write(dir.resolve("bare.dat"), file("int16", "")))))
                .contains("no unit");
    }

    @Test
    void cuesAreEventsAndAnyStateCanBeChosen() {
        Path file = write(dir.resolve("run.dat"), usual("int16"));
        assertThat(read(file).events())
                .containsExactly(Event.of(0.2, 0.2, "300"), Event.of(0.4, 0.2, "300"), Event.of(0.8, 0.2, "2"));
        assertThat(notes(read(file))).contains("--marker", "StimulusType");
        assertThat(labels(read(file, "marker", "stimulustype"))).containsExactly("0", "0", "1");
        assertThat(read(file, "marker", "ResultCode").events()).containsExactly(Event.of(1.1, 0.1, "200"));
        refused(() -> read(file, "marker", "Result"), "The states are", "ResultCode");
    }

    @Test
    void aCutFileKeepsItsWholeSamples() {
        byte[] bytes = usual("int16");
        assertThat(notes(read(write(dir.resolve("a.dat"), Arrays.copyOf(bytes, bytes.length - 1)))))
                .contains("TRUNCATED inside sample 12");
        refused(() -> read(write(dir.resolve("b.dat"), Arrays.copyOf(bytes, 200))), "truncated", "header");
    }
}

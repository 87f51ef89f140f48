package eeg.io;

import static eeg.io.Fixtures.channel;
import static eeg.io.Fixtures.labels;
import static eeg.io.Fixtures.lengths;
import static eeg.io.Fixtures.notes;
import static eeg.io.Fixtures.read;
import static eeg.io.Fixtures.refused;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.read.ReadOptions;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest {
    private static final String SAMPLES = """
            time,C3 (uV),C4 (mV),marker
            0.00,1.5,-2.25,
            0.01,1200.5,3.5,gr\u00fcn
            0.02,2.5,4.5,
            0.03,3.5,5.5,7
            """;
    private static final String EVENTS = "onset,duration,label\n0.01,0.5,gr\u00fcn\n0.03,0,7\n";

    @TempDir
    Path dir;

    private static Named<Function<String, byte[]>> saved(String name, UnaryOperator<String> change, String charset) {
        return Named.of(name, text -> change.apply(text).getBytes(Charset.forName(charset)));
    }

    static Stream<Named<Function<String, byte[]>>> asPeopleSaveIt() {
        return Stream.of(
                saved("clean", text -> text, "UTF-8"),
                saved("BOM and CRLF", text -> "\uFEFF" + text.replace("\n", "\r\n"), "UTF-8"),
                saved("CR", text -> text.replace("\n", "\r"), "UTF-8"),
                saved("UTF-16 and tabs", text -> text.replace(',', '\t'), "UTF-16"),
                saved("UTF-16 unmarked", text -> text, "UTF-16LE"),
                saved(
                        "decimal commas",
                        text -> "sep=;\n" + text.replace(',', ';').replace('.', ','),
                        "windows-1252"),
                saved(
                        "thousands",
                        text -> text.replace(',', ';').replace('.', ',').replace("1200", "1.200"),
                        "UTF-8"),
                saved("a total", text -> text.startsWith("time") ? text + "Total,9,9,\n" : text, "UTF-8"),
                saved("quotes", text -> text.replaceAll("[^,\n]+", "\"$0\""), "UTF-8"),
                saved("padding", text -> text.replace(",", " , ").replace("\n", ",,\n"), "UTF-8"),
                saved("titles and empty rows", text -> "Export of 3 May\n\n" + text.replace("\n", "\n,,\n\n"), "UTF-8"),
                saved(
                        "case",
                        text -> text.replace("time", "TIME")
                                .replace("marker", "Marker")
                                .replace("onset", "Onset")
                                .replace("label", "LABEL"),
                        "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveIt")
    void aSavedFileGivesTheCleanResult(Function<String, byte[]> save) {
        Path file = write(dir.resolve("run.csv"), save.apply(SAMPLES));
        Recording run = read(file);
        assertThat(run.layout()).isEqualTo(Layout.eeg(List.of("C3", "C4"), 100));
        assertThat(channel(run, 0)).containsExactly(1.5, 1200.5, 2.5, 3.5);
        assertThat(channel(run, 1)).containsExactly(-2250, 3500, 4500, 5500);
        assertThat(run.events()).containsExactly(Event.at(0.01, "gr\u00fcn"), Event.at(0.03, "7"));
        assertThat(read(file, "events", write(dir.resolve("cues.csv"), save.apply(EVENTS)))
                        .events())
                .containsExactly(Event.of(0.01, 0.5, "gr\u00fcn"), Event.at(0.03, "7"));
        assertThat(LabelFile.read(
                                write(dir.resolve("y.csv"), save.apply("trial,label\n1,gr\u00fcn\n2,7.0\n")),
                                ReadOptions.none())
                        .labels())
                .containsExactly("gr\u00fcn", "7");
    }

    private Recording table(String text, Object... options) {
        return read(write(dir.resolve("run.csv"), text), options);
    }

    @Test
    void ambiguitiesAreNamed() {
        String commas = "C3;C4\n1,234;5,678\n2,345;6,789\n";
        refused(() -> table(commas, "rate", 10), "line 2", "'1,234'", "--decimal");
        assertThat(channel(table(commas, "rate", 10, "decimal", "point"), 0)).containsExactly(1234, 2345);
        refused(() -> table("C3,C4\n1,5,2,5\n3,5,4,5\n", "rate", 10), "2 titles", "semicolons");
        refused(() -> table("time,C3\n0,1\n4,3\n8,2\n"), "milliseconds", "--rate");
        refused(() -> table("C3,C4\n1,5\n3,4\n"), "--rate");
        refused(() -> table(("1.5,".repeat(99) + "\n").repeat(3), "rate", 10), "Transpose");
        refused(() -> table("C3,event,label\n1,5,a\n3,4,b\n", "rate", 10), "event, label", "--marker");
        Path legacy = write(
                dir.resolve("run.csv"),
                "C3,marker\n1,\u0434\u0430\n5,\n2,\n".getBytes(Charset.forName("windows-1251")));
        assertThat(notes(read(legacy, "rate", 10))).contains("--encoding");
        assertThat(labels(read(legacy, "rate", 10, "encoding", "windows-1251"))).containsExactly("\u0434\u0430");
    }

    @Test
    void aBadRowIsNamedButACutLastOneIsLeftOut() {
        refused(() -> table(SAMPLES.replace("4.5", "4.5x")), "line 4", "'4.5x'");
        refused(() -> table(SAMPLES.replace(",4.5,", "")), "line 4");
        Recording cut = table(SAMPLES + "0.04,1");
        assertThat(cut.samples()).isEqualTo(4);
        assertThat(notes(cut)).contains("line 6");
    }

    @Test
    void aSpreadsheetsErrorValueStartsNoComment() {
        refused(() -> table(SAMPLES.replace("0.02", "#REF!")), "line 4", "#REF!");
        refused(() -> table("C3,C4\n1,5\n3,4\n#DIV/0!,2\n7,1\n", "rate", 10), "line 4", "#DIV/0!");
        refused(() -> table(SAMPLES.replace("0.00", "#DIV/0!")), "line 2", "#DIV/0!");
    }

    @Test
    void aMissingValueIsBridgedAndAJumpInTimeSplits() {
        String rows = IntStream.range(0, 60)
                .mapToObj(i ->
                        (4 * i + (i >= 40 ? 500 : 0)) + "," + (i == 20 ? "NaN" : Math.sin(i)) + "," + (i == 45 ? 2 : 0))
                .collect(Collectors.joining("\n"));
        Recording run = table("Time (ms),Cz,trigger\n" + rows);
        assertThat(run.layout().rate()).isEqualTo(250);
        assertThat(lengths(run)).containsExactly(40, 20);
        assertThat(channel(run, 0)[20]).isCloseTo((Math.sin(19) + Math.sin(21)) / 2, within(1e-9));
        assertThat(channel(run, 0)[21]).isEqualTo(Math.sin(21));
        assertThat(notes(run)).contains("lost 1 time").doesNotContain("left out");
        assertThat(run.events().get(0).onset()).isCloseTo(0.68, within(1e-9));
    }

    @Test
    void aLongRunOfMissingValuesSplits() {
        Recording run = table(
                "C3,C4\n"
                        + Wave.rows(
                                99,
                                i -> i / 30 == 1 ? "NaN,NaN" : Wave.cells(2, i).substring(1)),
                "rate",
                100);
        assertThat(lengths(run)).containsExactly(30, 39);
        assertThat(notes(run)).contains("left out 30");
    }

    @ParameterizedTest
    @CsvSource({"time,4", "millis,4", "Elapsed Time,0.004"})
    void timeHasManyTitlesAndMayBePlainlyInMilliseconds(String title, double step) {
        assertThat(table(title + ",C3,C4\n" + Wave.rows(50, i -> i * step + Wave.cells(2, i)))
                        .layout())
                .satisfies(layout -> assertThat(layout.rate()).isEqualTo(250))
                .satisfies(layout -> assertThat(layout.names()).containsExactly("C3", "C4"));
    }

    @Test
    void aRowOfUnitsMayHaveDashes() {
        assertThat(channel(table("time,C3,C4,marker\ns,mV,-,-\n0,1.5,2,0\n0.01,3,1,7\n0.02,2,5,0\n"), 0))
                .containsExactly(1500, 3000, 2000);
    }

    @Test
    void trialsOfUnequalLengthKeepTheirTimeZero() {
        Recording run = table("trial,time,C3,C4,label\n"
                + Wave.rows(
                        70,
                        i -> i < 30
                                ? "1," + (i - 10) / 100.0 + Wave.cells(2, i) + ",a"
                                : "2," + (i - 40) / 100.0 + Wave.cells(2, i) + ",b"));
        assertThat(run.form()).isEqualTo(Recording.Form.TRIALS);
        assertThat(lengths(run)).containsExactly(30, 40);
        assertThat(run.events())
                .extracting(event -> Math.round(100 * event.onset()))
                .containsExactly(10L, 40L);
    }

    @Test
    void aStateIsTheClassUnlessThereAreMarkers() {
        assertThat(labels(table("C3,state\n1,rest\n5,rest\n2,task\n7,task\n", "rate", 10)))
                .containsExactly("rest", "task");
        assertThat(labels(table("C3,state,marker\n1,rest,0\n5,rest,3\n2,task,0\n", "rate", 10)))
                .containsExactly("3");
    }

    @Test
    void zeroIsAClassWhereItTakesTurnsWithOneOtherCode() {
        assertThat(labels(table("C3,marker\n" + Wave.rows(80, i -> Wave.at(0, i) + "," + i / 20 % 2), "rate", 10)))
                .containsExactly("0", "1", "0", "1");
        assertThat(labels(table("C3,marker\n" + Wave.rows(80, i -> Wave.at(0, i) + "," + i / 20 % 3), "rate", 10)))
                .containsExactly("1", "2");
    }

    @Test
    void exgIsTheEegWhereThereIsNoOther() {
        String rows = Wave.rows(50, i -> Wave.cells(2, i).substring(1));
        assertThat(table("EXG1,EXG2\n" + rows, "rate", 10).layout().where(Channel::isGoodEeg))
                .hasSize(2);
        assertThat(table("Cz,EXG2\n" + rows, "rate", 10).layout().where(Channel::isGoodEeg))
                .hasSize(1);
    }

    @Test
    void numberedTitlesAreNoSamples() {
        assertThat(table("0,1,2\n0.5,7.5,3\n4,2,1\n", "rate", 10).samples()).isEqualTo(2);
        assertThat(table("time,C3,C4\n0,1,2\n0.01,3,1\n0.02,2,5\n").samples()).isEqualTo(3);
    }

    @Test
    void aHeldLabelIsOneEventAndMayBeZero() {
        assertThat(table("C3,label\n1,0\n5,0\n2,1\n7,1\n", "rate", 10).events())
                .containsExactly(Event.of(0, 0.2, "0"), Event.of(0.2, 0.2, "1"));
        assertThat(labels(table("C3,marker\n1,0\n5,0\n2,1\n7,1\n", "rate", 10))).containsExactly("1");
    }

    @Test
    void untitledCountersAndCodesAreNotTakenForEeg() {
        String rows = IntStream.range(0, 50)
                .mapToObj(i -> i + " " + Math.sin(i) + " " + Math.cos(i) + " " + i / 25)
                .collect(Collectors.joining("\n"));
        assertThat(table(rows, "rate", 10).layout().channels())
                .extracting(Channel::type)
                .containsExactly(Channel.Type.EEG, Channel.Type.EEG, Channel.Type.STATUS);
        assertThat(table(rows, "rate", 10, "marker", 4).events()).containsExactly(Event.of(2.5, 2.5, "1"));
    }

    @Test
    void mindMonitorKeepsItsEventsInRowsOfTheirOwn() {
        Recording run = table("""
                TimeStamp,Delta_TP9,RAW_TP9,Elements
                2024-01-31 23:59:59.990,0.1,800
                2024-02-01 00:00:00.000,0.1,801
                2024-02-01 00:00:00.005,,,/Marker/1
                2024-02-01 00:00:00.010,0.1,802
                2024-02-01 00:00:00.020,0.1,803
                """);
        assertThat(run.layout()).isEqualTo(Layout.eeg(List.of("RAW_TP9"), 100));
        assertThat(run.events()).containsExactly(Event.at(0.02, "/Marker/1"));
    }
}

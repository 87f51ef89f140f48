package eeg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import eeg.api.data.Channel;
import eeg.api.data.Electrodes;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.read.ReadOptions;
import eeg.io.table.ChannelSheet;
import eeg.testing.Shared;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares real files with what independent readers found in them. */
class RealFilesTest {
    /** A JSON value. */
    private record Node(String text, List<Node> items, Map<String, Node> fields) {
        static Node parse(JsonParser json) throws IOException {
            Node node = new Node(json.getText(), new ArrayList<>(), new LinkedHashMap<>());
            if (json.currentToken() == JsonToken.START_OBJECT) {
                while (json.nextToken() != JsonToken.END_OBJECT) {
                    String name = json.currentName();
                    json.nextToken();
                    node.fields.put(name, parse(json));
                }
            } else if (json.currentToken() == JsonToken.START_ARRAY) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    node.items.add(parse(json));
                }
            }
            return node;
        }

        Node get(String name) {
            return fields.getOrDefault(name, new Node("0", List.of(), Map.of()));
        }

        double number() {
            return text.equals("null") ? 0 : Double.parseDouble(text);
        }

        List<String> texts() {
            return items.stream().map(Node::text).toList();
        }
    }

    @TestFactory
    Stream<DynamicTest> matchTheOtherReaders() throws IOException {
        try (JsonParser json = new JsonFactory()
                .createParser(Shared.path("expected/formats.json").toFile())) {
            json.nextToken();
            return Node.parse(json).get("files").fields().entrySet().stream()
                    .map(file -> DynamicTest.dynamicTest(file.getKey(), () -> check(file.getKey(), file.getValue())));
        }
    }

    @TestFactory
    Stream<DynamicTest> matchTheOtherReadersOfFifFieldTripAndBci2000() throws IOException {
        try (JsonParser json = new JsonFactory()
                .createParser(Shared.path("expected/more-formats.json").toFile())) {
            json.nextToken();
            return Node.parse(json).get("files").fields().entrySet().stream()
                    .map(file -> DynamicTest.dynamicTest(
                            file.getKey(), () -> checkOutline(read(file.getKey()), file.getValue())));
        }
    }

    private static void checkOutline(Recording run, Node expected) {
        assertThat(run.layout().rate()).isEqualTo(expected.get("rate").number());
        assertThat((double) run.samples()).isEqualTo(expected.get("samples").number());
        assertThat((double) run.layout().size())
                .isEqualTo(expected.get("channels").number());
        assertThat(deviation(Fixtures.channel(run, 0)))
                .isCloseTo(expected.get("std").number(), within(1e-4));
        for (Node state : expected.get("events").fields().values()) {
            assertThat(run.events())
                    .map(e -> List.of(Integer.toString(run.layout().samples(e.onset())), e.label()))
                    .isEqualTo(state.items().stream().map(Node::texts).toList());
        }
    }

    private static double deviation(double[] row) {
        double mean = Arrays.stream(row).average().orElseThrow();
        return Math.sqrt(
                Arrays.stream(row).map(v -> (v - mean) * (v - mean)).average().orElseThrow());
    }

    @Test
    void theSteadyStateRecordingsAreFourSubjectsWithTheirEvents() {
        assertThat(Inputs.standard().subjects(List.of(Shared.path("data/ssvep-exo"))))
                .map(subject -> subject.runs().get().stream()
                        .map(run -> run.events().size())
                        .toList())
                .containsExactly(List.of(32, 32), List.of(32, 32), List.of(32, 32), List.of(32, 32, 32));
    }

    @Test
    void theTextsOfGdfEventCodesAreShown() {
        assertThat(Fixtures.notes(read("gdf/Header3Tag1.gdf")))
                .contains("1 is 'free text annotation at time 4.5 sec'", "3 is 'free text annotation at time 2.2 sec'");
    }

    private static Recording read(String name) {
        return Inputs.standard().read(Shared.path("data/formats/" + name));
    }

    private static void check(String name, Node expected) throws IOException {
        if (name.endsWith("channels.tsv")) {
            List<ChannelSheet> rows = ChannelSheet.read(Shared.path("data/formats/" + name), ReadOptions.none());
            assertThat(rows)
                    .extracting(ChannelSheet::name)
                    .isEqualTo(expected.get("channel_names").texts());
            assertThat(rows.stream()
                            .filter(ChannelSheet::bad)
                            .map(ChannelSheet::name)
                            .toList())
                    .isEqualTo(expected.get("bad_channels").texts());
            return;
        }
        Recording run = read(name);
        if (name.startsWith("xdf")) {
            checkStreams(run, expected.get("streams").items());
            return;
        }
        // The other reader makes these names up.
        if (!name.endsWith("test_raw_2021.set")) {
            assertThat(run.layout().names())
                    .isEqualTo(expected.get("channel_names").texts());
        }
        assertThat(run.layout().rate())
                .isCloseTo(expected.get("sampling_rate_hz").number(), within(name.startsWith("muse") ? 2e-3 : 1e-9));
        assertThat((double) run.samples())
                .isEqualTo(expected.get("sample_count").number()
                        * Math.max(1, expected.get("epoch_count").number()));
        checkSamples(run, expected);
        if (name.endsWith("MB0400FU.EDF")) {
            assertThat(run.events())
                    .containsExactly(Event.at(0, "Segment: REC START ALLE EEG"), Event.at(1.14, "A1+A2 OFF"));
        } else {
            checkEvents(run, expected);
        }
    }

    private static void checkSamples(Recording run, Node expected) {
        List<Node> channels = expected.get("channels").items();
        for (int c = 0; c < channels.size(); c++) {
            Node channel = channels.get(c);
            double[] row = Fixtures.channel(run, c);
            double mean = Arrays.stream(row).average().orElseThrow();
            double deviation = deviation(row);
            double ownRate = channel.get("sampling_rate_hz").number();
            double ratio = ownRate == 0 ? 1 : run.layout().rate() / ownRate;
            // A slower channel is held, which keeps its statistics exactly only at a whole ratio.
            double tolerance = (ratio == Math.rint(ratio) ? 1e-5 : 2e-2) * (Math.abs(mean) + deviation);
            assertThat(mean).isCloseTo(channel.get("mean").number(), within(tolerance));
            assertThat(deviation).isCloseTo(channel.get("std").number(), within(tolerance));
            List<Node> first = channel.get("first5").items();
            for (int i = 0; i < first.size(); i++) {
                double value = first.get(i).number();
                assertThat(row[(int) Math.ceil(i * ratio)]).isCloseTo(value, within(1e-5 * Math.abs(value) + 1e-9));
            }
            assertThat(run.layout().channels().get(c).unit())
                    .isEqualTo(channel.get("unit").text().equals("uV") ? "uV" : "");
        }
    }

    private static void checkEvents(Recording run, Node expected) {
        assertThat(run.events()).hasSize((int) expected.get("event_count").number());
        for (Node event : expected.get("first_events").items()) {
            assertThat(run.events())
                    .as(event.toString())
                    .anyMatch(e -> e.label().equals(event.get("label").text())
                            && Math.abs(e.onset() - event.get("onset_s").number()) < 1e-5);
        }
        expected.get("label_counts")
                .fields()
                .forEach((label, count) -> assertThat(run.events())
                        .filteredOn(e -> e.label().equals(label))
                        .hasSize((int) count.number()));
    }

    private static void checkStreams(Recording run, List<Node> streams) {
        Node signal = streams.stream()
                .filter(s -> !s.get("channels").items().isEmpty())
                .findFirst()
                .orElseThrow();
        assertThat(run.layout().size())
                .isEqualTo((int) signal.get("channel_count").number());
        assertThat(run.layout().rate()).isEqualTo(signal.get("nominal_rate_hz").number());
        assertThat((double) run.samples()).isEqualTo(signal.get("sample_count").number());
        checkSamples(run, signal);
        assertThat(run.events()).hasSize((int)
                streams.stream().mapToDouble(s -> s.get("event_count").number()).sum());
        streams.stream()
                .filter(s -> s.get("event_count").number() > 0)
                .forEach(markers -> assertThat(run.events())
                        .extracting(Event::label)
                        .startsWith(markers.get("first_events").items().stream()
                                .map(e -> e.get("label").text())
                                .toArray(String[]::new)));
    }

    /** The dates are those that MNE reads. */
    @ParameterizedTest
    @CsvSource({
        "edf/test.edf,1398809984.0000",
        "brainvision/test.vhdr,1384359243.7942",
        "gdf/sample.gdf,1172837279.0000",
        "fif/mgh70_raw.fif,946684807.8000",
    })
    void recordingsKnowTheirStart(String name, double seconds) {
        assertThat(read(name).timebase().origin()).isCloseTo(seconds, within(1e-3));
    }

    @Test
    void gapsOfEdfPlusDAreSegments() {
        assertThat(read("edf/edfPlusD.edf").segments())
                .extracting(Segment::start)
                .containsExactly(0.0, 2.0, 4.0, 12.0, 15.0, 19.0);
        assertThat(read("edf/MB0400FU.EDF").segments()).hasSize(1);
    }

    @Test
    void markersFollowTheSignalAcrossAClockReset() {
        Recording run = read("xdf/clock_resets.xdf");
        assertThat(run.segments()).hasSize(2);
        assertThat(run.events())
                .filteredOn(event -> run.segments().stream()
                        .anyMatch(s -> event.onset() >= s.start()
                                && event.onset() < s.start() + s.signal().samples() / 100.0))
                .hasSizeGreaterThan(170);
        assertThat(read("xdf/minimal.xdf").events().get(1).onset()).isCloseTo(0.2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "edf/test_edf_stim_channel.edf,20", "edf/short_psg.edf,2", "edf/chtypes_edf.edf,27", "bdf/test.bdf,66",
        "brainvision/testbva.vhdr,29", "brainvision/test.vhdr,26", "gdf/test_1ch.gdf,0",
                "openbci/openbci_v6_first2500lines.txt,8"
    })
    void otherChannelsAreNotEeg(String name, int eeg) {
        assertThat(read(name).layout().where(Channel::isGoodEeg)).hasSize(eeg);
    }

    @Test
    void positionsPointWhereTheElectrodesAre() {
        for (String name : List.of("brainvision/testv2.vhdr", "eeglab/test_raw_chanloc.set")) {
            Layout layout = read(name).layout();
            for (String electrode : List.of("C3", "F4", "O1")) {
                Position measured = layout.channels()
                        .get(layout.find(electrode).orElseThrow())
                        .position()
                        .orElseThrow();
                assertThat(measured.cosine(Electrodes.standard(electrode).orElseThrow()))
                        .isGreaterThan(0.97);
            }
        }
    }
}

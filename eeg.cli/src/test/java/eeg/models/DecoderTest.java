package eeg.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.Decoder;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.cli.Call;
import eeg.io.ModelFiles;
import eeg.math.Matrix;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
    private static final String CSP = "car | bandpass(8,30) | epoch(0.2,1.5) | csp(pairs=1) | logvar | lda";
    private static final Recording LIVE = Waves.run(2, 15);
    private static final Matrix SAMPLES = LIVE.segments().get(0).signal().toMatrix();

    private static List<Prediction> stream(Decoder decoder, Matrix samples, int block) {
        List<Prediction> decisions = new ArrayList<>();
        for (int from = 0; from < samples.columns(); from += block) {
            decisions.addAll(decoder.push(samples.columnRange(from, Math.min(samples.columns(), from + block))
                    .toArray()));
        }
        return decisions;
    }

    private static List<Event> events(List<Prediction> decisions) {
        return decisions.stream().map(decision -> decision.cue().event()).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CSP,
                "notch(25) | resample(64) | highpass(4) | epoch(-0.3,1) | channels(C4,C3) | tangent | logistic",
                "union(csd | bandpass(8,30) | epoch(0.5,1.5) | logvar; lowpass(5) | resample(30) | epoch(0,1) | bins) | svm"
            })
    void streamedDecisionsEqualOfflineOnesForAnyBlockSize(String text) {
        Model model = Waves.fit(Pipeline.parse(text).causal());
        List<Event> everyHop = IntStream.range(-20, 140)
                .mapToObj(k -> Event.at(k * 23 / 100.0, Event.UNLABELLED))
                .toList();
        List<Prediction> offline = model.predict(List.of(LIVE.withEvents(everyHop)));
        assertThat(offline).hasSizeGreaterThan(120);
        for (int block : new int[] {1, 7, 23, 1500, 5000}) {
            List<Prediction> live = stream(Decoder.of(model, Waves.LAYOUT, 0.23), SAMPLES, block);
            assertThat(events(live)).isEqualTo(events(offline));
            assertThat(Waves.scores(live)).containsExactlyElementsOf(Waves.scores(offline));
        }
    }

    @Test
    void aBurstOfNanSplitsTheStreamAsAGapSplitsARecording() {
        Model model = Waves.fit(Pipeline.parse(CSP).causal());
        Matrix holed = Matrix.generate(
                6, SAMPLES.columns(), (c, t) -> c == 2 && t >= 1000 && t < 1030 ? Double.NaN : SAMPLES.get(c, t));
        List<Prediction> live = stream(Decoder.of(model, Waves.LAYOUT, 0.5), holed, 64);
        List<Segment> segments = List.of(
                new Segment(0, Signal.of(SAMPLES.columnRange(0, 1000))),
                new Segment(10.3, Signal.of(SAMPLES.columnRange(1030, SAMPLES.columns()))));
        assertThat(events(live))
                .extracting(Event::onset)
                .contains(8.5, 10.5, 29.5)
                .doesNotContain(9.0, 9.5, 10.0);
        assertThat(Waves.scores(live))
                .containsExactlyElementsOf(
                        Waves.scores(model.predict(List.of(Recording.of("r", Waves.LAYOUT, segments, events(live))))));
    }

    @Test
    void aModelThatLooksAheadIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> Decoder.of(Waves.fit(Pipeline.parse(CSP)), Waves.LAYOUT, 1))
                .hasMessageContainingAll("bandpass(8,30)", "--causal");
        assertThatThrownBy(() ->
                        Decoder.of(Waves.fit(Pipeline.parse("align | " + CSP).causal()), Waves.LAYOUT, 1))
                .hasMessageContaining("without align");
        assertThatThrownBy(() -> Decoder.of(Waves.fit(Pipeline.parse(CSP).causal()), Waves.LAYOUT.withRate(128), 1))
                .hasMessageContainingAll("100 Hz", "128 Hz", "resample");
    }

    @Test
    void theCommandReadsSamplesAsPeopleSendThem(@TempDir Path folder) {
        Model model = Waves.fit(Pipeline.parse(CSP).causal());
        Path file = folder.resolve("live.json");
        ModelFiles.save(model, file);
        Function<byte[], Call> run =
                bytes -> Call.withInput(new ByteArrayInputStream(bytes), "stream", "--model", file, "--json");
        Function<String, Call> send = text -> run.apply(text.getBytes(StandardCharsets.UTF_8));
        String csv = Waves.csv(LIVE);
        String bare = csv.substring(csv.indexOf('\n') + 1);
        Call clean = send.apply(csv);
        assertThat(clean.numbers("left"))
                .isEqualTo(stream(Decoder.of(model, Waves.LAYOUT, 0.25), SAMPLES, 100).stream()
                        .map(d -> d.scores()[0])
                        .toList());
        for (String variant : List.of(
                Waves.csv(LIVE.select(5, 4, 3, 2, 1, 0)),
                bare,
                bare.replace(",", "  "),
                "\uFEFF# amplifier\n\n" + csv.replace("\n", ",x\r\n"),
                csv.replace(',', ';').replace('.', ','))) {
            assertThat(send.apply(variant)).isEqualTo(clean);
        }
        assertThat(run.apply(csv.getBytes(StandardCharsets.UTF_16))).isEqualTo(clean);
        send.apply("").refused("empty");
        send.apply("1,2,3\n").refused("line 1", "3 columns", "--channels");
        send.apply(csv.replace("Cz", "Oz")).refused("no channel 'Cz'");
        send.apply("1,2,3,4,5,6\n1,2,3,4,5,6d\n").refused("line 2", "'6d' is not a number");
    }
}

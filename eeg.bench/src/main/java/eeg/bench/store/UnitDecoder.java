package eeg.bench.store;

import eeg.api.Registry;
import eeg.api.audit.Finding;
import eeg.api.audit.Picture;
import eeg.api.audit.Summary;
import eeg.api.data.Note;
import eeg.api.stage.State;
import eeg.bench.audit.EyePipeline;
import eeg.bench.folds.FoldRule;
import eeg.bench.run.AuditRecord;
import eeg.bench.run.FitSummary;
import eeg.bench.run.Outcome;
import eeg.bench.stats.Performance;
import eeg.bench.stats.TestedTrial;
import eeg.math.Matrix;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads an outcome in any format up to the current one. Format 2 has added the audit. */
record UnitDecoder(DataInputStream in, int version) {
    private interface Reading<T> {
        T read() throws IOException;
    }

    Outcome result() throws IOException {
        String subject = text();
        List<String> classes = list(this::text);
        List<TestedTrial> decisions = list(this::decision);
        FitSummary fits = new FitSummary(
                in.readInt(),
                map(this::note, in::readInt),
                map(this::text, () -> map(this::text, in::readInt)),
                in.readDouble(),
                map(this::text, in::readDouble),
                in.readDouble());
        List<Double> shuffled = list(in::readDouble);
        // Format 1 has no measure of what a pipeline lets through, so its eyes count as visible.
        List<Outcome.Eyes> eyes = list(() ->
                new Outcome.Eyes(new EyePipeline(list(this::text), text()), result(), version < 2 || in.readBoolean()));
        int independent = version < 2 ? decisions.size() : in.readInt();
        Performance performance = Performance.of(classes.size(), decisions, independent);
        AuditRecord audit = version < 2 ? AuditRecord.EMPTY : audit();
        return new Outcome(
                subject,
                classes,
                decisions,
                performance,
                fits,
                shuffled,
                eyes.stream().findFirst(),
                audit);
    }

    private AuditRecord audit() throws IOException {
        return new AuditRecord(
                list(() -> FoldRule.parse(text(), Registry.standard())).stream().findFirst(),
                list(this::finding),
                list(this::summary));
    }

    private Finding finding() throws IOException {
        return new Finding(
                text(),
                Finding.Severity.valueOf(text()),
                list(this::text),
                list(this::text),
                text(),
                text(),
                list(this::picture).stream().findFirst());
    }

    private Picture picture() throws IOException {
        return new Picture(
                text(),
                list(() -> new Picture.Point(text(), in.readInt(), in.readDouble(), in.readInt(), in.readDouble())),
                text());
    }

    private Summary summary() throws IOException {
        return new Summary(picture(), Summary.Learning.valueOf(text()), in.readBoolean(), state());
    }

    private State state() throws IOException {
        State state = State.empty();
        for (Map.Entry<String, List<double[]>> array :
                map(this::text, () -> list(this::numbers)).entrySet()) {
            state = state.with(array.getKey(), Matrix.ofRows(array.getValue()));
        }
        for (Map.Entry<String, List<String>> texts :
                map(this::text, () -> list(this::text)).entrySet()) {
            state = state.with(texts.getKey(), texts.getValue());
        }
        return state;
    }

    private double[] numbers() throws IOException {
        return list(in::readDouble).stream().mapToDouble(number -> number).toArray();
    }

    private TestedTrial decision() throws IOException {
        return new TestedTrial(in.readInt(), in.readInt(), in.readInt(), in.readInt(), numbers());
    }

    private Note note() throws IOException {
        List<String> parts = list(this::text);
        return new Note(parts.get(0), parts.get(1));
    }

    String text() throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }

    private <T> List<T> list(Reading<T> each) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(each.read());
        }
        return items;
    }

    private <K, V> Map<K, V> map(Reading<K> key, Reading<V> value) throws IOException {
        Map<K, V> map = new LinkedHashMap<>();
        list(() -> Map.entry(key.read(), value.read())).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
        return Collections.unmodifiableMap(map);
    }
}

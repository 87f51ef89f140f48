package eeg.bench.store;

import eeg.api.audit.Finding;
import eeg.api.audit.Picture;
import eeg.api.audit.Summary;
import eeg.bench.run.Outcome;
import eeg.bench.stats.TestedTrial;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Writes an outcome in the current format. {@link UnitDecoder} reads the same fields in the same order. */
record UnitEncoder(DataOutputStream out) {
    private interface Writing<T> {
        void write(T item) throws IOException;
    }

    void result(Outcome result) throws IOException {
        text(result.subject());
        list(result.classes(), this::text);
        list(result.decisions(), this::decision);
        out.writeInt(result.fits().folds());
        map(result.fits().notes(), note -> list(List.of(note.source(), note.message()), this::text), out::writeInt);
        map(result.fits().choices(), this::text, counts -> map(counts, this::text, out::writeInt));
        out.writeDouble(result.fits().zeros());
        map(result.fits().channelUse(), this::text, out::writeDouble);
        out.writeDouble(result.fits().meanSeconds());
        list(result.shuffled(), out::writeDouble);
        list(result.eyes().stream().toList(), eyes -> {
            list(eyes.pipeline().channels(), this::text);
            text(eyes.pipeline().text());
            result(eyes.outcome());
            out.writeBoolean(eyes.visible());
        });
        out.writeInt(result.performance().independent());
        list(result.audit().chosen().stream().toList(), rule -> text(rule.toString()));
        list(result.audit().findings(), this::finding);
        list(result.audit().summaries(), this::summary);
    }

    private void finding(Finding finding) throws IOException {
        text(finding.code());
        text(finding.severity().name());
        list(finding.subjects(), this::text);
        list(finding.pipelines(), this::text);
        text(finding.evidence());
        text(finding.remedy());
        list(finding.picture().stream().toList(), this::picture);
    }

    private void picture(Picture picture) throws IOException {
        text(picture.subject());
        list(picture.points(), point -> {
            text(point.run());
            out.writeInt(point.runIndex());
            out.writeDouble(point.onset());
            out.writeInt(point.classIndex());
            out.writeDouble(point.value());
        });
        text(picture.measure());
    }

    private void summary(Summary summary) throws IOException {
        picture(summary.trials());
        text(summary.learning().name());
        out.writeBoolean(summary.teaches());
        map(summary.state().allArrays(), this::text, matrix -> list(Arrays.asList(matrix.toArray()), this::numbers));
        map(summary.state().allTexts(), this::text, texts -> list(texts, this::text));
    }

    private void numbers(double[] numbers) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private void decision(TestedTrial decision) throws IOException {
        for (int number : new int[] {decision.repeat(), decision.fold(), decision.trial(), decision.truth()}) {
            out.writeInt(number);
        }
        numbers(decision.scores());
    }

    void text(String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private <T> void list(Collection<T> items, Writing<T> each) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            each.write(item);
        }
    }

    private <K, V> void map(Map<K, V> map, Writing<K> key, Writing<V> value) throws IOException {
        list(map.entrySet(), entry -> {
            key.write(entry.getKey());
            value.write(entry.getValue());
        });
    }
}

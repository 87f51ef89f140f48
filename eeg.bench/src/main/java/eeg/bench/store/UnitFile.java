package eeg.bench.store;

import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.files.Disk;
import eeg.api.files.WholeFile;
import eeg.bench.run.EyePipeline;
import eeg.bench.run.FitSummary;
import eeg.bench.run.Outcome;
import eeg.bench.stats.Performance;
import eeg.bench.stats.TestedTrial;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

/** The format of a stored unit: a line with the version, then a gzip stream, whose checksum shows damage. */
final class UnitFile {
    private static final int VERSION = 1;
    private static final String HEADER = "eeg-unit " + VERSION + "\n";
    private static final Pattern ANY_HEADER = Pattern.compile("eeg-unit ([0-9]{1,6})\n");

    private interface Writing<T> {
        void write(T item) throws IOException;
    }

    private interface Reading<T> {
        T read() throws IOException;
    }

    private UnitFile() {}

    /** Leaves the version of a folder in a file of its own, unless a newer release has been there. */
    static void mark(Path marker) {
        if (!Files.exists(marker) || !isCurrent(marker, bytes(marker))) {
            WholeFile.write(marker, HEADER);
        }
    }

    static void write(Path file, String key, Outcome result) {
        WholeFile.write(file, out -> {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            Encoder encoder = new Encoder(new DataOutputStream(body));
            encoder.text(key);
            encoder.result(result);
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (GZIPOutputStream zip = new GZIPOutputStream(packed)) {
                body.writeTo(zip);
            }
            out.write(HEADER.getBytes(StandardCharsets.US_ASCII));
            packed.writeTo(out);
        });
    }

    /** The result in a file, or nothing if the file is damaged or belongs to another key. */
    static Optional<Outcome> read(Path file, String key) {
        byte[] bytes = bytes(file);
        if (!isCurrent(file, bytes)) {
            return Optional.empty();
        }
        try (InputStream zip = new GZIPInputStream(new ByteArrayInputStream(bytes, HEADER.length(), bytes.length))) {
            // The whole stream is read first, so that the checksum is verified before any count in it is trusted.
            Decoder decoder = new Decoder(new DataInputStream(new ByteArrayInputStream(zip.readAllBytes())));
            return decoder.text().equals(key) ? Optional.of(decoder.result()) : Optional.empty();
        } catch (ZipException | EOFException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(
                    file + ": it cannot be read (" + Disk.reason(e) + "). Remove it, or choose another folder.", e);
        }
    }

    private static boolean isCurrent(Path file, byte[] bytes) {
        Matcher header =
                ANY_HEADER.matcher(new String(bytes, 0, Math.min(bytes.length, 20), StandardCharsets.ISO_8859_1));
        int version = header.lookingAt() ? Integer.parseInt(header.group(1)) : 0;
        if (version > VERSION) {
            throw new InputException(file + ": a newer release wrote it, in format " + version
                    + ", and this one reads format " + VERSION + ". Use that release, or another output folder.");
        }
        return version == VERSION;
    }

    private record Encoder(DataOutputStream out) {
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
            });
        }

        private void decision(TestedTrial decision) throws IOException {
            for (int number : new int[] {decision.repeat(), decision.fold(), decision.trial(), decision.truth()}) {
                out.writeInt(number);
            }
            list(Arrays.stream(decision.scores()).boxed().toList(), out::writeDouble);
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

    private record Decoder(DataInputStream in) {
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
            List<Outcome.Eyes> eyes = list(() -> new Outcome.Eyes(new EyePipeline(list(this::text), text()), result()));
            return new Outcome(
                    subject,
                    classes,
                    decisions,
                    Performance.of(classes.size(), decisions),
                    fits,
                    shuffled,
                    eyes.stream().findFirst());
        }

        private TestedTrial decision() throws IOException {
            return new TestedTrial(
                    in.readInt(),
                    in.readInt(),
                    in.readInt(),
                    in.readInt(),
                    list(in::readDouble).stream().mapToDouble(score -> score).toArray());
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
}

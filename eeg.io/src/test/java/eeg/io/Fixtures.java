package eeg.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.Registry;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.read.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What the tests of all formats share. */
final class Fixtures {
    private Fixtures() {}

    /** Options as names and values in turn. */
    static Inputs inputs(Object... options) {
        ReadOptions all = ReadOptions.none();
        for (int i = 0; i < options.length; i += 2) {
            all = all.with(options[i].toString(), options[i + 1].toString());
        }
        return Inputs.of(Registry.standard(), all);
    }

    static Recording read(Path file, Object... options) {
        return inputs(options).read(file);
    }

    static void refused(Runnable call, String... parts) {
        assertThatThrownBy(call::run).isInstanceOf(InputException.class).hasMessageContainingAll(parts);
    }

    /** A channel through all segments. */
    static double[] channel(Recording run, int channel) {
        return run.segments().stream()
                .flatMapToDouble(s -> Arrays.stream(s.signal().read(channel)[0]))
                .toArray();
    }

    static List<String> labels(Recording run) {
        return run.events().stream().map(Event::label).toList();
    }

    static List<Integer> lengths(Recording run) {
        return run.segments().stream()
                .map(segment -> segment.signal().samples())
                .toList();
    }

    static String notes(Recording run) {
        return run.notes().toString();
    }

    /** A value from which its channel and sample can be read off. */
    static int value(int channel, int sample) {
        return 1000 * (channel + 1) + sample;
    }

    static Path write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path write(Path file, String text) {
        return write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    static ByteBuffer buffer() {
        return ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] bytes(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.position()];
        buffer.get(0, bytes);
        return bytes;
    }

    static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}

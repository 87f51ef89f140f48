package eeg.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;

/** Builds a FIF file tag by tag. Its channels are C3, a bad C4, an eye channel and STI 014, at 10 Hz. */
final class FifFile {
    static final int RAW = 102;
    static final String LONG_NAME = "above the left eyebrow";

    private final ByteBuffer out = ByteBuffer.allocate(1 << 16);

    FifFile() {
        tag(100, 31, ByteBuffer.allocate(20).position(20));
    }

    /** A file up to the end of its measurement info. Range times calibration is 2^-20, a little under a microvolt. */
    static FifFile measurement() {
        FifFile file = new FifFile().open(100).open(101).ints(200, 4).floats(201, 10);
        String[] names = {"C3", "C4", LONG_NAME, "STI 014"};
        int[] kinds = {2, 2, 202, 3};
        for (int c = 0; c < 4; c++) {
            ByteBuffer fields = ByteBuffer.allocate(96)
                    .putInt(8, kinds[c])
                    .putFloat(12, c < 3 ? 0.25f : 1)
                    .putFloat(16, c < 3 ? 0x1p-18f : 1)
                    .putInt(72, 107)
                    .put(80, Arrays.copyOf(Fixtures.latin(names[c]), 15));
            file.tag(203, 30, fields.position(96));
        }
        Arrays.stream(names).forEach(name -> file.open(113).text(258, name).close(113));
        file.open(359).text(3507, "C4").close(359);
        return file.open(314).ints(3560, 0).close(314).close(101);
    }

    static byte[] eventList(int... triples) {
        return new FifFile().open(361).ints(3561, triples).close(361).bytes();
    }

    /** Three epochs of 5 samples, whose values are their index in the file. */
    static byte[] epochs(int firstSample, int missing) {
        FifFile file = measurement().open(103).open(373);
        file.open(361).ints(3561, 50, 0, 2, 80, 0, 1, 99, 0, 2);
        file.text(206, "cue:left:1;right:2").close(361);
        ByteBuffer matrix = ByteBuffer.allocate(256);
        for (int i = 0; i < 60; i++) {
            matrix.putFloat(i == missing ? Float.NaN : i);
        }
        file.ints(208, firstSample).ints(209, firstSample + 4);
        file.tag(302, 1 << 30 | 4, matrix.putInt(5).putInt(4).putInt(3).putInt(3));
        return file.close(373).close(103).close(100).bytes();
    }

    FifFile annotation(float onset, float duration, String text) {
        return open(3810)
                .floats(3568, onset)
                .floats(3569, onset + duration)
                .text(206, text)
                .close(3810);
    }

    /** Ten samples from this one on, as short integers. The stimulus channel is 7 at the samples 3 and 4. */
    FifFile buffer(int from) {
        ByteBuffer data = ByteBuffer.allocate(80);
        for (int i = 0; i < 40; i++) {
            int sample = from + i / 4;
            data.putShort((short) (i % 4 < 3 ? Fixtures.value(i % 4, sample) : sample == 3 || sample == 4 ? 7 : 0));
        }
        return tag(300, 16, data);
    }

    FifFile next(String name) {
        return open(118).ints(115, 2).text(118, name).close(118);
    }

    /** Ends the raw data and the file. */
    byte[] end() {
        return close(RAW).close(100).bytes();
    }

    FifFile open(int block) {
        return ints(104, block);
    }

    FifFile close(int block) {
        return ints(105, block);
    }

    FifFile ints(int kind, int... values) {
        ByteBuffer data = ByteBuffer.allocate(4 * values.length);
        Arrays.stream(values).forEach(data::putInt);
        return tag(kind, 3, data);
    }

    private FifFile floats(int kind, float value) {
        return tag(kind, 4, ByteBuffer.allocate(4).putFloat(value));
    }

    private FifFile text(int kind, String text) {
        return tag(kind, 10, ByteBuffer.allocate(100).put(text.getBytes(StandardCharsets.UTF_8)));
    }

    private FifFile tag(int kind, int type, ByteBuffer data) {
        out.putInt(kind).putInt(type).putInt(data.position()).putInt(0).put(data.flip());
        return this;
    }

    byte[] bytes() {
        return Fixtures.bytes(out);
    }

    static byte[] gzip(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(packed)) {
            zip.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}

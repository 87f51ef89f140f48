package eeg.io.common;

import eeg.api.data.InputException;
import eeg.api.read.ReadOptions;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A text file in whatever encoding it was saved, line by line. */
public final class TextFile {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final MappedBytes memory;
    private final Charset charset;
    private final boolean guessed;

    private TextFile(MappedBytes memory, Optional<Charset> given) {
        this.memory = memory;
        Optional<Charset> wide = wide(memory.bytes(0, Math.min(memory.size(), 4096)));
        boolean utf8 = wide.isEmpty() && isUtf8(memory);
        this.charset = wide.orElse(utf8 ? StandardCharsets.UTF_8 : given.orElse(WESTERN));
        this.guessed = wide.isEmpty() && !utf8 && given.isEmpty();
    }

    public static TextFile of(Path file, ReadOptions options) throws IOException {
        Optional<String> name = ReadOption.ENCODING.in(options);
        try {
            return new TextFile(MappedBytes.of(file), name.map(Charset::forName));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "there is no encoding " + Faults.quote(name.orElse("")) + ". Name one such as windows-1251.", e);
        }
    }

    /** The start of a file as text, or nothing if it is binary. */
    public static String peek(byte[] head) {
        String text = new String(head, wide(head).orElse(StandardCharsets.UTF_8));
        boolean binary = text.chars().filter(c -> c < '\t').count() > text.length() / 500;
        return binary ? "" : text.replace("\uFEFF", "");
    }

    /** UTF-16 and UTF-32 show in a byte-order mark, or in the zeros that pad their Latin letters. */
    private static Optional<Charset> wide(byte[] head) {
        if (Bytes.spell(head, 0, "\u00ff\u00fe\0\0") || Bytes.spell(head, 0, "\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (Bytes.spell(head, 0, "\u00ff\u00fe") || Bytes.spell(head, 0, "\u00fe\u00ff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.min(zeros[0], zeros[1]) > 0 || Math.max(zeros[0], zeros[1]) <= head.length / 4) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    private static boolean isUtf8(MappedBytes memory) {
        try (Reader reader =
                new InputStreamReader(memory.stream(0, memory.size()), StandardCharsets.UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** What to tell the user if these words from the file depend on a guess at its code page. */
    public Optional<String> doubt(Collection<String> words) {
        return words.stream()
                .filter(word -> guessed && word.chars().anyMatch(c -> c > 127 && c != '\u00b5'))
                .findFirst()
                .map(word -> "the text is not Unicode and was read as Western (windows-1252), as in "
                        + Faults.quote(word) + ". If that is wrong, name its code page with --encoding");
    }

    /** The lines from the start, however they end. */
    public Lines lines() {
        return new Lines(new InputStreamReader(memory.stream(0, memory.size()), charset));
    }

    /** A cursor over the lines, which needs no closing. */
    public static final class Lines {
        private final Reader reader;
        private final CharBuffer buffer = CharBuffer.allocate(1 << 14).limit(0);
        private final StringBuilder line = new StringBuilder();
        private boolean afterReturn;
        private int number;

        private Lines(Reader reader) {
            this.reader = reader;
        }

        /** The number of the last line, from 1. */
        public int number() {
            return number;
        }

        /** The next line, or null at the end. */
        public @Nullable String next() throws IOException {
            line.setLength(0);
            while (buffer.hasRemaining() || refill()) {
                char c = buffer.get();
                boolean secondHalf = afterReturn && c == '\n';
                afterReturn = c == '\r';
                if ((c == '\n' && !secondHalf) || c == '\r') {
                    number++;
                    return line.toString();
                } else if (c != '\n' && c != '\uFEFF' && c != '\u001A' && c != '\u200B' && c != 0) {
                    line.append(c == '\u00A0' || c == '\u202F' ? ' ' : c);
                }
            }
            number++;
            return line.isEmpty() ? null : line.toString();
        }

        private boolean refill() throws IOException {
            Limits.LINE.check(line.length());
            int count = reader.read(buffer.clear());
            buffer.flip();
            return count > 0;
        }
    }
}

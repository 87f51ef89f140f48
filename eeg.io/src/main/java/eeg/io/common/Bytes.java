package eeg.io.common;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** An open file that is read at any place, and never beyond its end. */
public final class Bytes implements AutoCloseable {
    private final RandomAccessFile file;
    private final long size;

    private Bytes(RandomAccessFile file) throws IOException {
        this.file = file;
        this.size = file.length();
    }

    public static Bytes open(Path file) throws IOException {
        return new Bytes(new RandomAccessFile(file.toFile(), "r"));
    }

    public long size() {
        return size;
    }

    /** A little-endian view of a part of the file, whose name stands in the error if the file ends before it. */
    public ByteBuffer read(long position, long length, String part) throws IOException {
        return ByteBuffer.wrap(array(position, length, part)).order(ByteOrder.LITTLE_ENDIAN);
    }

    public byte[] array(long position, long length, String part) throws IOException {
        if (position < 0 || length < 0 || length > size - position) {
            throw Faults.cut("inside " + part);
        }

        byte[] bytes = new byte[Limits.TEXT.check(length)];
        fill(position, bytes, bytes.length);
        return bytes;
    }

    public void fill(long position, byte[] target, int length) throws IOException {
        file.seek(position);
        file.readFully(target, 0, length);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /** Whether the bytes at an offset spell a Latin-1 text. */
    public static boolean spell(byte[] bytes, int offset, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (offset + i >= bytes.length || (bytes[offset + i] & 0xFF) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** A field of a header that was read whole. */
    public static String text(ByteBuffer header, int offset, int length) {
        byte[] field = new byte[length];
        header.get(offset, field);
        return text(field, 0, length);
    }

    /** A field of a header, up to its first NUL: UTF-8 where it is valid as such, or else Latin-1. */
    public static String text(byte[] bytes, int offset, int length) {
        int used = 0;
        while (used < length && bytes[offset + used] != 0) {
            used++;
        }
        String text = new String(bytes, offset, used, StandardCharsets.UTF_8);
        return (text.indexOf('\uFFFD') < 0 ? text : new String(bytes, offset, used, StandardCharsets.ISO_8859_1))
                .strip();
    }
}

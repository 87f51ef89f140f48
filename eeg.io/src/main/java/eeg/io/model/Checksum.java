package eeg.io.model;

import eeg.api.stage.State;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A hash of a model's content, not of its spelling: changed line ends or indentation do no harm, a changed digit does. */
final class Checksum {
    private Checksum() {}

    static String of(State state) {
        MessageDigest digest = sha256();
        state.allTexts().forEach((name, texts) -> {
            add(digest, name);
            add(digest, texts.size());
            texts.forEach(text -> add(digest, text));
        });
        state.allArrays().forEach((name, matrix) -> {
            add(digest, name);
            add(digest, matrix.rows());
            add(digest, matrix.columns());
            ByteBuffer row = ByteBuffer.allocate(Double.BYTES * matrix.columns());
            for (int i = 0; i < matrix.rows(); i++) {
                row.clear().asDoubleBuffer().put(matrix.row(i));
                digest.update(row);
            }
        });
        return HexFormat.of().formatHex(digest.digest());
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    private static void add(MessageDigest digest, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        add(digest, bytes.length);
        digest.update(bytes);
    }

    private static void add(MessageDigest digest, int number) {
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(number).flip());
    }
}

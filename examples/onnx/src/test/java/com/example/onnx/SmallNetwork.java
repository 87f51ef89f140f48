package com.example.onnx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes an ONNX file that gives the logarithm of each channel's mean square. On C3 and C4 that is a classifier: a hand's
 * movement lowers the rhythm on the other side, so the stronger side names the hand.
 */
public final class SmallNetwork {
    static final Map<String, String> HANDS =
            Map.of("channels", "C3,C4", "rate", "160", "unit", "uV", "classes", "left,right");

    private static final int FLOAT = 1;

    private SmallNetwork() {}

    /** Writes the network for 3 s of C3 and C4 at 160 Hz to the file that is named. */
    public static void main(String[] arguments) {
        write(Path.of(arguments[0]), HANDS, 1, 2, 480);
    }

    /** The numbers are those of the fields in onnx.proto. A size of -1 in the shape leaves an axis open. */
    static Path write(Path file, Map<String, String> metadata, int... shape) {
        Message lastAxis = new Message().add(1, "axes").add(8, shape.length - 1).add(20, 7);
        byte[] tiny = ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putFloat(1e-30f)
                .array();
        int[] reduced = shape.clone();
        reduced[shape.length - 1] = 1;
        Message graph = new Message()
                .add(1, node("Mul", "squares", "trial", "trial"))
                .add(1, node("ReduceMean", "power", "squares").add(5, lastAxis))
                .add(1, node("Add", "positive", "power", "floor"))
                .add(1, node("Log", "scores", "positive"))
                .add(2, "log power")
                .add(5, new Message().add(2, FLOAT).add(8, "floor").add(9, tiny))
                .add(11, tensor("trial", shape))
                .add(12, tensor("scores", reduced));
        Message model = new Message().add(1, 8).add(7, graph).add(8, new Message().add(2, 13));
        new TreeMap<>(metadata)
                .forEach((key, value) -> model.add(14, new Message().add(1, key).add(2, value)));
        try {
            return Files.write(file, model.bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Message node(String operator, String output, String... inputs) {
        Message node = new Message().add(2, output).add(4, operator);
        for (String input : inputs) {
            node.add(1, input);
        }
        return node;
    }

    private static Message tensor(String name, int[] shape) {
        Message axes = new Message();
        for (int size : shape) {
            axes.add(1, size < 0 ? new Message() : new Message().add(1, size));
        }
        return new Message()
                .add(1, name)
                .add(2, new Message().add(1, new Message().add(1, FLOAT).add(2, axes)));
    }

    /** A message of Protocol Buffers, with the two kinds of field that are needed here. */
    private static final class Message {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        Message add(int field, int number) {
            varint(field << 3);
            varint(number);
            return this;
        }

        Message add(int field, byte[] content) {
            varint(field << 3 | 2);
            varint(content.length);
            bytes.writeBytes(content);
            return this;
        }

        Message add(int field, String text) {
            return add(field, text.getBytes(StandardCharsets.UTF_8));
        }

        Message add(int field, Message part) {
            return add(field, part.bytes.toByteArray());
        }

        private void varint(int number) {
            int rest = number;
            for (; rest > 127; rest >>>= 7) {
                bytes.write(rest & 127 | 128);
            }
            bytes.write(rest);
        }
    }
}

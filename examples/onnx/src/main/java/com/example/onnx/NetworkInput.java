package com.example.onnx;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The trials that a network was made for. A network computes something from any numbers of the right shape, so all is
 * checked that its file tells.
 *
 * @param rate in Hz
 * @param samples in each channel, or {@link #ANY}
 * @param scale turns microvolts into the network's unit
 * @param rank 3 for batch, channels and samples; 4 with an axis of size 1 ahead of the channels
 */
record NetworkInput(List<String> channels, double rate, long samples, double scale, int rank) {
    /** ONNX Runtime's size of an axis that the network leaves open. */
    private static final long ANY = -1;

    private static final Map<String, Double> SCALES = Map.of("uV", 1.0, "mV", 1e-3, "V", 1e-6);

    /** From the shape of a network's input, and the metadata "channels", "rate" and "unit". */
    static NetworkInput of(long[] shape, Map<String, String> metadata) {
        List<String> channels = names(metadata, "channels", "C3,Cz,C4");
        int rank = shape.length;
        if (rank < 3 || rank > 4 || Arrays.stream(shape, 0, rank - 2).anyMatch(size -> size != 1 && size != ANY)) {
            throw new InputException("its input has the shape " + Arrays.toString(shape)
                    + ". Export it for [1, channels, samples] or [1, 1, channels, samples].");
        }
        if (shape[rank - 2] != channels.size() && shape[rank - 2] != ANY) {
            throw new InputException("its input has " + shape[rank - 2] + " channels, but its metadata names "
                    + channels.size() + ". Correct the metadata.");
        }
        String rate = entry(metadata, "rate", "160");
        Double scale = SCALES.get(entry(metadata, "unit", "uV"));
        if (!rate.matches("[0-9]+(\\.[0-9]+)?") || scale == null) {
            throw new InputException("its metadata must give the rate as a number of Hz, and the unit as uV, mV or V.");
        }
        return new NetworkInput(channels, Double.parseDouble(rate), shape[rank - 1], scale, rank);
    }

    /** A list in the metadata. */
    static List<String> names(Map<String, String> metadata, String key, String example) {
        return Stream.of(entry(metadata, key, example).split(",", -1))
                .map(String::strip)
                .toList();
    }

    private static String entry(Map<String, String> metadata, String key, String example) {
        if (!metadata.containsKey(key)) {
            throw new InputException(
                    "its metadata lacks '" + key + "'. Add an entry such as " + key + "=" + example + ".");
        }
        return metadata.get(key).strip();
    }

    /** The network's channels of a trial, found by name and laid one after another. */
    FloatBuffer values(Trial trial) {
        int[] rows = trial.layout().rowsOf(channels);
        if (Math.abs(trial.layout().rate() - rate) > 1e-6 * rate) {
            throw new InputException("it takes " + Text.number(rate) + " Hz, but the trials are at "
                    + Text.number(trial.layout().rate()) + " Hz. Put resample(" + Text.number(rate)
                    + ") ahead of epoch.");
        }
        if (samples != ANY && trial.samples() != samples) {
            throw new InputException("it takes " + samples + " samples, but the trials have " + trial.samples()
                    + ". Choose an epoch of " + Text.number(samples / rate) + " s.");
        }
        FloatBuffer values = FloatBuffer.allocate(rows.length * trial.samples());
        for (int row : rows) {
            for (double microvolts : trial.data().row(row)) {
                values.put((float) (scale * microvolts));
            }
        }
        return values.flip();
    }

    /** The shape of a batch of this one trial. */
    long[] shape(Trial trial) {
        return rank == 3
                ? new long[] {1, channels.size(), trial.samples()}
                : new long[] {1, 1, channels.size(), trial.samples()};
    }
}

package eeg.io.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Pieces of the same channels, end to end. Once all pieces are added, it is thread-safe. */
public final class JoinedSamples implements Samples {
    private final List<Samples> pieces = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    public void add(Samples piece, long count) {
        if (count > 0) {
            starts.add(Limits.SAMPLES.check(length() + count));
            pieces.add(piece);
        }
    }

    /** The samples of one channel. */
    public int length() {
        return starts.get(pieces.size());
    }

    @Override
    public double[][] read(int[] channels, int from, int count) {
        double[][] rows = new double[channels.length][count];
        int found = Collections.binarySearch(starts, from);
        int done = 0;
        for (int piece = found >= 0 ? found : -found - 2; done < count; piece++) {
            int length = Math.min(count - done, starts.get(piece + 1) - from - done);
            double[][] part = pieces.get(piece).read(channels, from + done - starts.get(piece), length);
            for (int c = 0; c < rows.length; c++) {
                System.arraycopy(part[c], 0, rows[c], done, length);
            }
            done += length;
        }
        return rows;
    }
}

package eeg.io.time;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.LongStream;

/** The samples from one break in time up to the next. */
record Piece(int from, int end) {
    static List<Piece> between(NavigableSet<Integer> breaks, int length) {
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        for (int end : breaks.subSet(0, false, length, false)) {
            pieces.add(new Piece(from, end));
            from = end;
        }
        pieces.add(new Piece(from, length));
        return pieces;
    }

    /** This piece in equal parts of at most so many samples. */
    List<Piece> parts(double longest) {
        long parts = (long) Math.ceil(count() / longest);
        return LongStream.range(0, parts)
                .mapToObj(k -> new Piece(from + (int) (k * count() / parts), from + (int) ((k + 1) * count() / parts)))
                .toList();
    }

    int count() {
        return end - from;
    }
}

package eeg.api.plan;

import java.util.ArrayList;
import java.util.List;

/** What immutable lists lack. */
public final class Lists {
    private Lists() {}

    /** A list with one more item at its end. */
    public static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return List.copyOf(longer);
    }

    /** The items at some places, in the order of the places. */
    public static <T> List<T> pick(List<T> all, int[] places) {
        List<T> picked = new ArrayList<>(places.length);
        for (int place : places) {
            picked.add(all.get(place));
        }
        return picked;
    }
}

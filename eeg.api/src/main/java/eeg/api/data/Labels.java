package eeg.api.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The class of each training trial, as an index into the list of classes. Every class has at least one trial. */
public final class Labels {
    private final List<String> classes;
    private final int[] indices;
    private final int[] counts;

    private final List<Origin> origins;

    private Labels(List<String> classes, int[] indices, List<Origin> origins) {
        if (origins.size() != indices.length) {
            throw new IllegalArgumentException(indices.length + " labels cannot have " + origins.size() + " origins");
        }
        this.origins = origins;
        this.classes = List.copyOf(classes);
        this.indices = indices.clone();
        this.counts = new int[classes.size()];
        for (int index : indices) {
            counts[index]++;
        }
        for (int c = 0; c < counts.length; c++) {
            if (counts[c] == 0) {
                throw new InputException("no training trial has the class '" + classes.get(c)
                        + "'. Add runs that have it, or leave the class out.");
            }
        }
    }

    /** The names of the classes, and each trial's index into them. */
    public static Labels of(List<String> classes, int... indices) {
        return new Labels(classes, indices, Collections.nCopies(indices.length, Origin.UNKNOWN));
    }

    /** These labels with the origin of each trial. */
    public Labels from(List<Origin> newOrigins) {
        return new Labels(classes, indices, List.copyOf(newOrigins));
    }

    /** Where each trial comes from. */
    public List<Origin> origins() {
        return origins;
    }

    /** The names of the classes. */
    public List<String> classes() {
        return classes;
    }

    /** The number of classes. */
    public int classCount() {
        return counts.length;
    }

    /** The number of trials. */
    public int size() {
        return indices.length;
    }

    /** The class of a trial. */
    public int get(int trial) {
        return indices[trial];
    }

    /** The number of trials of a class. */
    public int count(int classIndex) {
        return counts[classIndex];
    }

    /** The trials of a class. */
    public int[] trialsOf(int classIndex) {
        return IntStream.range(0, size()).filter(i -> indices[i] == classIndex).toArray();
    }

    /** The labels of these trials. */
    public Labels select(int... trials) {
        return new Labels(
                classes,
                Arrays.stream(trials).map(i -> indices[i]).toArray(),
                Arrays.stream(trials).mapToObj(origins::get).toList());
    }

    /** The class of each trial. */
    public int[] toArray() {
        return indices.clone();
    }
}

package eeg.api.data;

import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Symmetric;
import java.util.ArrayList;
import java.util.List;

/** Labelled trials of one shape: what a stage learns from. */
public final class Trials {
    private final List<Trial> trials;
    private final Labels labels;
    private final Memo memo = new Memo();

    private Trials(List<Trial> trials, Labels labels) {
        this.trials = List.copyOf(trials);
        this.labels = labels;
        if (trials.size() != labels.size()) {
            throw new IllegalArgumentException(trials.size() + " trials cannot have " + labels.size() + " labels");
        }
        for (Trial trial : trials) {
            if (trial.channels() != channels() || trial.samples() != samples()) {
                throw new InputException("the trials differ in shape: " + channels() + " x " + samples() + " and "
                        + trial.channels() + " x " + trial.samples() + ". Cut them alike with epoch(start,end).");
            }
        }
    }

    /** Trials with a label each. */
    public static Trials of(List<Trial> trials, Labels labels) {
        return new Trials(trials, labels);
    }

    /** All trials. */
    public List<Trial> list() {
        return trials;
    }

    /** One trial. */
    public Trial get(int index) {
        return trials.get(index);
    }

    /** The number of trials. */
    public int size() {
        return trials.size();
    }

    /** The classes of the trials. */
    public Labels labels() {
        return labels;
    }

    /** The channels and the rate. */
    public Layout layout() {
        return get(0).layout();
    }

    /** The number of channels. */
    public int channels() {
        return get(0).channels();
    }

    /** The number of samples in each channel of a trial. */
    public int samples() {
        return get(0).samples();
    }

    /** The trials of one class. */
    public List<Trial> ofClass(int classIndex) {
        List<Trial> members = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            if (labels.get(i) == classIndex) {
                members.add(get(i));
            }
        }
        return members;
    }

    /** The mean of the covariances of one class's trials. */
    public Matrix meanCovariance(int classIndex) {
        return memo.get(
                List.of(Trials.class, classIndex),
                () -> Symmetric.mean(Parallel.map(ofClass(classIndex), Trial::packedCovariance))
                        .toMatrix());
    }

    /** The mean of all trials' covariances. */
    public Matrix meanCovariance() {
        Matrix sum = meanCovariance(0).times((double) labels.count(0) / size());
        for (int c = 1; c < labels.classCount(); c++) {
            sum = sum.plus(meanCovariance(c).times((double) labels.count(c) / size()));
        }
        return sum;
    }

    /**
     * Where a method keeps what it derives from exactly these trials. Pipelines that start alike, and the candidates
     * of a tuned parameter, are given the same object in a fold, so they can share an eigenproblem or earlier filters.
     */
    public Memo memo() {
        return memo;
    }
}

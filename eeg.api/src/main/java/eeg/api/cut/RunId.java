package eeg.api.cut;

import eeg.api.data.Origin;
import eeg.api.data.Recording;
import org.jspecify.annotations.Nullable;

/**
 * Which run a trial comes from.
 *
 * @param index the place among the subject's runs, from 0
 * @param serial tells apart runs that have no name of their own; otherwise 0
 * @param own false where the run only helps to fit another subject's model
 */
public record RunId(String subject, String session, String name, int index, long serial, boolean own) {
    static RunId of(String subject, Recording run, int index) {
        return new RunId(subject, run.session(), run.name(), index, 0, true);
    }

    RunId asOthers() {
        return new RunId(subject, session, name, index, serial, false);
    }

    boolean isSameRun(RunId other) {
        return index == other.index
                && serial == other.serial
                && name.equals(other.name)
                && subject.equals(other.subject);
    }

    /** A key that is equal for exactly those that are {@linkplain #isSameRun the same run}. */
    RunId key() {
        return new RunId(subject, "", name, index, serial, true);
    }

    Origin origin() {
        return new Origin(subject, session, index, own);
    }

    // Written out, because a record's own are slow until they are compiled, and every fold looks up each trial's run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RunId that && isSameRun(that) && session.equals(that.session) && own == that.own;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * subject.hashCode() + name.hashCode()) + index + Long.hashCode(serial);
    }
}

package eeg.api.cut;

import eeg.api.data.Recording;

/**
 * Which run a trial comes from.
 *
 * @param index the place among the subject's runs, from 0
 * @param serial tells apart runs that have no name of their own; otherwise 0
 */
public record RunId(String subject, String session, String name, int index, long serial) {
    static RunId of(String subject, Recording run, int index) {
        return new RunId(subject, run.session(), run.name(), index, 0);
    }
}

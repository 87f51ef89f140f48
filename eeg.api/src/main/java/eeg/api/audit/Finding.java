package eeg.api.audit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A reason to doubt a score, or something to know about how it came about.
 *
 * @param code the kind, for scripts, such as "run-confound"
 * @param severity how much it matters
 * @param subjects the names of the subjects that it touches
 * @param pipelines the names of the pipelines that it touches
 * @param evidence what was measured, in whole sentences
 * @param remedy what follows from it and what to do. Findings with the same code, severity and remedy are reported as
 *     one, so figures belong in the evidence
 * @param picture the trials that show it
 */
public record Finding(
        String code,
        Severity severity,
        List<String> subjects,
        List<String> pipelines,
        String evidence,
        String remedy,
        Optional<Picture> picture) {

    /** How much a finding matters, the worst first. */
    public enum Severity {
        /** The score does not show that the classes can be told apart, and loses its star. */
        INVALID,
        /** The score may be off, or rest on something else than the brain. */
        CAUTION,
        /** The score stands. */
        INFO;

        /** The name in messages and JSON, such as "invalid". */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Copies the lists. */
    public Finding {
        subjects = List.copyOf(subjects);
        pipelines = List.copyOf(pipelines);
    }

    /** A finding as a check reports it. Unless it is given another, it gets a picture of the subject's classes. */
    public static Finding of(Severity severity, String evidence, String remedy) {
        return new Finding("", severity, List.of(), List.of(), evidence, remedy, Optional.empty());
    }

    /** This finding with a picture of its evidence. */
    public Finding showing(Picture shown) {
        return new Finding(code, severity, subjects, pipelines, evidence, remedy, Optional.of(shown));
    }

    /** This finding, touching these subjects. */
    public Finding about(List<String> names) {
        return new Finding(code, severity, names, pipelines, evidence, remedy, picture);
    }

    /** Whether the scores that it touches lose their star. */
    public boolean isInvalid() {
        return severity == Severity.INVALID;
    }

    /** The evidence and the remedy. */
    public String message() {
        return evidence + " " + remedy;
    }

    @Override
    public String toString() {
        return severity.id() + " " + code + ": " + message();
    }
}

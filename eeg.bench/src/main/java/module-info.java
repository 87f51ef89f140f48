/** Evaluation and what surrounds it. It knows no method: pipelines reach it ready-made or through the registry. */
@org.jspecify.annotations.NullMarked
module eeg.bench {
    requires static transitive org.jspecify;
    requires transitive eeg.api;
    requires com.fasterxml.jackson.core;
    requires commons.math3;

    exports eeg.bench;
    exports eeg.bench.contaminate;
    exports eeg.bench.html;
    exports eeg.bench.simulate;
    exports eeg.bench.output to
            eeg.cli;
    exports eeg.bench.report to
            eeg.cli;
    exports eeg.bench.study to
            eeg.cli;

    provides eeg.api.audit.Check with
            eeg.bench.audit.DuplicatesCheck,
            eeg.bench.audit.EyeMovementCheck,
            eeg.bench.audit.MarkerLeakCheck,
            eeg.bench.audit.MuscleCheck,
            eeg.bench.audit.OverlapCheck,
            eeg.bench.audit.RecentringCheck,
            eeg.bench.audit.RunConfoundCheck,
            eeg.bench.audit.SessionsAsSubjectsCheck,
            eeg.bench.audit.TimeConfoundCheck;
}

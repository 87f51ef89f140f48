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
    provides eeg.api.evaluate.Artefact with
            eeg.bench.artefact.Blinks,
            eeg.bench.artefact.Bursts,
            eeg.bench.artefact.Dead,
            eeg.bench.artefact.Gaussian,
            eeg.bench.artefact.Loose,
            eeg.bench.artefact.Muscle,
            eeg.bench.artefact.Pops,
            eeg.bench.artefact.Steps;
    provides eeg.api.evaluate.FoldScheme with
            eeg.bench.folds.scheme.Blocks,
            eeg.bench.folds.scheme.GivenSplit,
            eeg.bench.folds.scheme.Halves,
            eeg.bench.folds.scheme.OtherSubjects,
            eeg.bench.folds.scheme.Runs,
            eeg.bench.folds.scheme.Sessions,
            eeg.bench.folds.scheme.Stratified,
            eeg.bench.folds.scheme.WholeGroups;
    provides eeg.api.evaluate.Metric with
            eeg.bench.metric.Accuracy,
            eeg.bench.metric.AreaUnderCurve,
            eeg.bench.metric.BalancedAccuracy,
            eeg.bench.metric.FScore,
            eeg.bench.metric.Kappa;
}

package eeg.bench.run;

import eeg.api.Dataset;
import eeg.api.audit.Design;
import eeg.api.audit.Summary;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.stage.State;
import eeg.bench.audit.Findings;
import eeg.bench.contaminate.Contamination;
import java.util.List;

/** A subject that has been read: its design for the audit, and its trials for the folds. */
record LoadedSubject(Design design, TrialPool pool) {
    static LoadedSubject of(Subject subject, Protocol protocol) {
        return of(subject.name(), subject.runs().get(), protocol);
    }

    static LoadedSubject of(String name, List<Recording> runs, Protocol protocol) {
        Dataset clean = Dataset.of(name, runs, protocol.classes());
        Contamination contamination = protocol.contamination();
        Dataset training = contamination.isRaw()
                ? Dataset.of(
                        name, contamination.apply(runs, protocol.seedOf(name).and("raw")), protocol.classes())
                : clean;
        Dataset test = contamination.isTrainingOnly() ? clean : training;
        return new LoadedSubject(new Design(name, runs, test), new TrialPool(training, test));
    }

    /** What the checks keep of this subject, for comparing it with the others. */
    Summary summary(Protocol protocol, Summary.Learning learning, boolean teaches) {
        boolean pooled = teaches || learning == Summary.Learning.WITH_OTHERS || learning == Summary.Learning.LEFT_OUT;
        State kept = design.memo()
                .get(Summary.class, () -> Findings.summarize(protocol.extras().activeChecks(), design, pooled));
        return new Summary(design.picture(), learning, teaches, kept);
    }
}

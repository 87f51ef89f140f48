package eeg.bench.run;

import eeg.api.Model;
import eeg.api.audit.Finding;
import eeg.api.audit.Summary;
import eeg.api.data.Subject;
import eeg.bench.contaminate.Contamination;
import eeg.bench.folds.Split;
import eeg.bench.folds.Splits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The audit of the trials that a model was trained on. The model is not tested, so the checks go by the design. */
public final class TrainingAudit {
    private TrainingAudit() {}

    /** The findings of all subjects, one subject in memory at a time. */
    public static List<Finding> of(Model model, List<Subject> subjects, Extras extras) {
        Protocol protocol = new Protocol(model.labels(), Optional.empty(), Contamination.none(), false, 0, extras);
        List<AuditRecord> records = new ArrayList<>();
        for (Subject subject : subjects) {
            LoadedSubject loaded = LoadedSubject.of(subject, protocol);
            if (loaded.design().trials().size() > 0) {
                CrossValidation validation = CrossValidation.alone(protocol, loaded);
                List<Split> splits = Splits.ifPossible(
                        protocol.foldsFor(loaded.design()).rule(), loaded.design(), validation.seed("folds"));
                records.add(new AuditRecord(
                        Optional.empty(),
                        new SubjectEvidence(validation, splits, model.pipeline(), model, Optional.empty()).findings(),
                        List.of(loaded.summary(protocol, Summary.Learning.NOT_TESTED, false))));
            }
        }
        return AuditRecord.findings(records, extras.activeChecks());
    }
}

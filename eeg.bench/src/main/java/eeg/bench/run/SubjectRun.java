package eeg.bench.run;

import eeg.api.Pipeline;
import eeg.api.audit.Design;
import eeg.api.audit.Finding;
import eeg.api.audit.Summary;
import eeg.api.data.InputException;
import eeg.bench.audit.Findings;
import eeg.bench.folds.FoldRule;
import eeg.bench.folds.LabelShuffle;
import eeg.bench.folds.SafeFolds;
import eeg.bench.folds.Split;
import eeg.bench.folds.Splits;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * All that is done for one subject: the choice of folds, the cross-validation, the permutation test and the audit.
 *
 * @param summaries gives what the checks keep of this subject, and of those who only train
 */
record SubjectRun(CrossValidation validation, Supplier<List<Summary>> summaries) {
    /** An outcome for each pipeline. {@code progress} gets the share of this run that each fold has done. */
    List<Outcome> run(List<Pipeline> pipelines, DoubleConsumer progress) {
        validation.all().prepare(pipelines, validation.protocol().contamination());
        try {
            SafeFolds folds = validation.protocol().foldsFor(validation.design());
            FoldRule rule = folds.rule();
            pipelines.forEach(pipeline -> validation.checkUsable(pipeline, rule));
            List<Split> splits = Splits.of(rule, validation.design(), validation.seed("folds"));
            List<Split> first =
                    splits.stream().filter(split -> split.repeat() == 0).toList();
            int permutations = validation.protocol().extras().permutations();
            Runnable foldDone = () -> progress.accept(1.0 / (splits.size() + permutations * first.size()));

            List<CrossValidation.Validated> validated = validation.run(pipelines, splits, foldDone);
            List<List<Double>> shuffled = Parallel.range(permutations, k -> shuffled(k, rule, pipelines, foldDone));
            List<Outcome> outcomes = new ArrayList<>();
            for (Pipeline pipeline : pipelines) {
                int p = outcomes.size();
                Outcome plain = validated.get(p).outcome();
                SubjectEvidence evidence = new SubjectEvidence(
                        validation, first, pipeline, validated.get(p).first(), Optional.of(plain));
                outcomes.add(plain.with(
                        shuffled.stream().map(one -> one.get(p)).toList(), evidence.eyes(), audit(evidence, folds)));
            }
            return outcomes;
        } catch (InputException e) {
            throw e.at(validation.design().subject());
        }
    }

    /** Each pipeline's accuracy under one shuffle. The folds are drawn from the new labels as from the true ones. */
    private List<Double> shuffled(int draw, FoldRule rule, List<Pipeline> pipelines, Runnable foldDone) {
        Design design = validation.design();
        int[] classes =
                LabelShuffle.of(design, rule, validation.seed("permutation").and(draw));
        List<Split> splits =
                Splits.of(rule.times(1), design, design.trials().relabelled(classes), validation.seed("folds"));
        return validation.relabelled(classes).run(pipelines, splits, foldDone).stream()
                .map(validated -> validated.outcome().performance().accuracy())
                .toList();
    }

    private AuditRecord audit(SubjectEvidence evidence, SafeFolds folds) {
        if (folds.reason().isEmpty()) {
            return new AuditRecord(Optional.empty(), evidence.findings(), summaries.get());
        }
        Finding choice = Finding.of(
                Finding.Severity.INFO,
                folds.reason(),
                "Shuffled folds would flatter the score, so --cv " + folds.rule() + " took their place.");
        List<Finding> findings = new ArrayList<>(evidence.findings());
        findings.add(Findings.signed("folds", choice, validation.design().picture()));
        return new AuditRecord(Optional.of(folds.rule()), findings, summaries.get());
    }
}

package eeg.bench.audit;

import eeg.api.audit.Evidence;
import eeg.api.audit.Evidence.Score;
import eeg.api.audit.Finding;
import eeg.api.audit.Finding.Severity;
import eeg.api.evaluate.Fold;
import eeg.bench.folds.FoldRule;
import eeg.bench.folds.SafeFolds;
import eeg.bench.folds.Split;
import eeg.bench.stats.Chance;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * The reasoning that the checks of runs and of time share. If a nuisance alone predicts the class under the folds, the
 * pipeline is scored again under folds where it does not. A real effect survives that. If there are no such folds, the
 * design cannot tell the class from the nuisance.
 *
 * @param name the nuisance, as in "the run"
 * @param measure how well it does under some folds
 * @param remedy the folds that may defeat it
 */
record Confound(String name, Function<List<Fold>, Nuisance> measure, FoldRule remedy) {
    /** A nuisance with this lead tells the classes apart nearly every time. */
    static final double DECISIVE = 0.8;

    /** Time has this lead from about seven trials in a row on. */
    private static final double STRONG = 0.7;

    /** Losses of lead under sound folds: more than another draw of the folds usually costs, and far more. */
    private static final double NOTABLE_LOSS = 0.15;

    private static final double LARGE_LOSS = 0.3;

    /**
     * The finding, if there is one.
     *
     * @param real asked where no folds help: whether the nuisance is known to be in the signal
     */
    Optional<Finding> judge(Evidence evidence, BooleanSupplier real) {
        Nuisance alone = measure.apply(evidence.folds());
        if (!alone.predictsClass()) {
            return Optional.empty();
        }
        String fact = "Under these folds " + name + " alone predicts the class with a balanced accuracy of "
                + Wording.fixed(alone.score()) + ".";
        List<Fold> sound = SafeFolds.trainingEveryClass(remedy, evidence.design()).stream()
                .map(Split::asFold)
                .toList();
        if (sound.isEmpty() || measure.apply(sound).predictsClass()) {
            return Optional.of(inseparable(evidence, alone, fact, real.getAsBoolean()));
        }
        Optional<Score> asked = evidence.score().filter(Confound::looksReal);
        if (asked.isEmpty()) {
            return alone.lead() < DECISIVE
                    ? Optional.empty()
                    : Optional.of(
                            Finding.of(Severity.CAUTION, fact, "These folds do not suit the design. " + advice()));
        }
        Optional<Score> again = evidence.scoreOn(sound);
        if (again.isEmpty()) {
            return Optional.of(inseparable(evidence, alone, fact, real.getAsBoolean()));
        }
        return retried(alone, fact, asked.get(), again.get());
    }

    /** Whether a reader who counts every trial would take a score for real, even if it has lost its star already. */
    static boolean looksReal(Score score) {
        return score.aboveChance()
                || new Chance(score.guessing(), score.decisions().size()).isBeatenBy(score.value());
    }

    private Finding inseparable(Evidence evidence, Nuisance alone, String fact, boolean real) {
        if (!real) {
            return Finding.of(
                    Severity.CAUTION,
                    fact + " The trials may only have been sorted by class: the decisions show no drift along them.",
                    "If they were recorded in this order, the score may rest on " + name + " alone.");
        }
        boolean explains = evidence.score()
                .filter(score -> looksReal(score) && alone.lead() >= score.lead() - NOTABLE_LOSS)
                .isPresent();
        return alone.lead() >= DECISIVE || explains
                ? Finding.of(
                        Severity.INVALID,
                        fact,
                        "No folds can tell the class from " + name + " here. Record the classes mixed within each run, "
                                + "or in several short blocks each, in turn.")
                : Finding.of(
                        Severity.CAUTION,
                        fact,
                        "Part of the score may rest on " + name + ", and no folds can rule that out. Mix the classes "
                                + "evenly when you record.");
    }

    private Optional<Finding> retried(Nuisance alone, String fact, Score asked, Score sound) {
        double loss = asked.lead() - sound.lead();
        String facts = fact + " The pipeline reaches " + Wording.fixed(asked.value()) + ", and "
                + Wording.fixed(sound.value()) + " with --cv " + remedy
                + (sound.aboveChance() ? "." : ", which is not above chance.");
        boolean falls =
                sound.aboveChance() ? loss >= LARGE_LOSS + NOTABLE_LOSS : loss >= LARGE_LOSS || alone.lead() >= STRONG;
        if (falls) {
            return Optional.of(Finding.of(Severity.INVALID, facts, "The score rests on " + name + ". " + advice()));
        }
        if (loss >= NOTABLE_LOSS) {
            return Optional.of(Finding.of(Severity.CAUTION, facts, "The score is probably too high. " + advice()));
        }
        return alone.lead() < STRONG
                ? Optional.empty()
                : Optional.of(Finding.of(Severity.INFO, facts, "The effect stands, and that is the figure to report."));
    }

    private String advice() {
        return "Use --cv " + remedy + ".";
    }
}

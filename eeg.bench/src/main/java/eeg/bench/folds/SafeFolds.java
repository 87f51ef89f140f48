package eeg.bench.folds;

import eeg.api.audit.Design;
import eeg.api.stage.Seed;
import eeg.bench.design.ClassOrder;
import eeg.bench.design.Groups;
import eeg.bench.design.Timeline;
import eeg.bench.folds.scheme.Runs;
import eeg.bench.folds.scheme.Sessions;
import eeg.bench.folds.scheme.WholeGroups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The folds for a user who has named none.
 *
 * @param reason why they are not the usual shuffled ones, as a sentence; empty if they are
 */
public record SafeFolds(FoldRule rule, String reason) {
    public static final FoldRule USUAL = FoldRule.repeated(5, 5);
    public static final FoldRule GROUPS = FoldRule.of(new WholeGroups());

    public static SafeFolds of(Design design) {
        ClassOrder order = ClassOrder.of(design);
        List<SafeFolds> called = new ArrayList<>();
        if (order.followsSessions()) {
            called.add(new SafeFolds(leavingOutSessions(design), "The class follows the session."));
        }
        if (order.followsRuns()) {
            called.add(new SafeFolds(leavingOutRuns(design), "The class follows the run."));
        }
        // The usual folds keep labelled blocks whole already.
        if (order.comesInStretches() && Groups.areSingle(Groups.blocks(design))) {
            called.add(new SafeFolds(GROUPS, "The classes come in stretches."));
        }
        if (!Groups.areSingle(Groups.copies(design))) {
            called.add(new SafeFolds(GROUPS, "Some trials are copies of others."));
        }
        return called.stream()
                .filter(folds -> !trainingEveryClass(folds.rule, design).isEmpty())
                .findFirst()
                .orElse(new SafeFolds(USUAL, ""));
    }

    /** Runs of one class each are left out in sets with one of every class, lest training lean against the test. */
    public static FoldRule leavingOutRuns(Design design) {
        Timeline timeline = Timeline.of(design);
        return arePure(timeline.runOf(), timeline) ? GROUPS : FoldRule.of(new Runs());
    }

    public static FoldRule leavingOutSessions(Design design) {
        Timeline timeline = Timeline.of(design);
        boolean oneRunEach = Groups.count(timeline.sessionOf(), i -> true) == Groups.count(timeline.runOf(), i -> true);
        return oneRunEach ? leavingOutRuns(design) : FoldRule.of(new Sessions());
    }

    private static boolean arePure(int[] groupOf, Timeline timeline) {
        Map<Integer, Integer> classOfGroup = new HashMap<>();
        int[] classOf = timeline.classOf();
        return IntStream.range(0, groupOf.length)
                .allMatch(i -> classOfGroup.computeIfAbsent(groupOf[i], unused -> classOf[i]) == classOf[i]);
    }

    /** The folds of a rule that draws nothing at random, or none unless each has two training trials of every class. */
    public static List<Split> trainingEveryClass(FoldRule rule, Design design) {
        List<Split> splits = Splits.ifPossible(rule, design, new Seed(0));
        boolean all = splits.stream()
                .allMatch(split -> Arrays.stream(
                                design.trials().where(split.trains()).counts())
                        .allMatch(count -> count >= 2));
        return all ? splits : List.of();
    }
}

package eeg.api.fit;

import eeg.api.cut.CutRecipe;
import eeg.api.cut.Selection;
import eeg.api.cut.TrialEvent;
import eeg.api.data.Channel;
import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.plan.Plan;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** All that was learned: the way from the trials that each branch has cut to a score for each class. */
public record FittedPipeline(
        Plan plan,
        Classes classes,
        List<FittedBranch> branches,
        List<FittedStage<double[]>> onFeatures,
        FittedClassifier classifier,
        FitReport report) {

    FittedPipeline with(FitReport newReport) {
        return new FittedPipeline(plan, classes, branches, onFeatures, classifier, newReport);
    }

    /** How each branch cuts its trials. */
    public List<CutRecipe> recipes() {
        return branches.stream().map(FittedBranch::recipe).toList();
    }

    /** The channels that a recording must have, and the rate of the first training run. */
    public Layout input() {
        Map<String, Channel> byName = new LinkedHashMap<>();
        recipes().forEach(recipe -> recipe.input().channels().forEach(c -> byName.putIfAbsent(c.name(), c)));
        return Layout.of(List.copyOf(byName.values()), recipes().get(0).input().rate());
    }

    /** The filters of each spatial stage, in the order of the pipeline. */
    public List<LearnedFilters> filters() {
        return branches.stream()
                .flatMap(branch -> branch.onTrials().stream())
                .flatMap(step -> step.filters().stream())
                .toList();
    }

    /** The verdict on each trial of a selection, all of which must be usable. */
    public List<Verdict> verdicts(Selection trials) {
        return each(trials, Pass::next);
    }

    /** What the classifier sees of each trial of a selection, all of which must be usable. */
    public List<double[]> features(Selection trials) {
        return each(trials, (pass, event, cut) -> pass.features(event, cut).values());
    }

    private interface Question<T> {
        T ask(Pass pass, TrialEvent event, List<Trial> cut);
    }

    private <T> List<T> each(Selection trials, Question<T> question) {
        List<List<Trial>> byBranch = recipes().stream().map(trials::present).toList();
        BiFunction<Pass, Integer, T> answer = (pass, i) -> {
            TrialEvent event = trials.events().get(i);
            List<Trial> cut = new ArrayList<>();
            byBranch.forEach(branch -> cut.add(branch.get(i)));
            try {
                return question.ask(pass, event, cut);
            } catch (InputException e) {
                throw e.at(event.run().name());
            }
        };
        if (!follows()) {
            return Parallel.range(trials.size(), i -> answer.apply(new Pass(this), i));
        }
        Map<Integer, T> answers = new ConcurrentSkipListMap<>();
        Parallel.map(sessions(trials.events()), session -> {
            Pass pass = new Pass(this);
            session.forEach(i -> answers.put(i, answer.apply(pass, i)));
            return pass;
        });
        return List.copyOf(answers.values());
    }

    /** Whether a stage adapts to the trials of a session as they come. */
    boolean follows() {
        return branches.stream().flatMap(branch -> branch.onTrials().stream()).anyMatch(FittedTrialStage::follows);
    }

    /** The trials of each session, in the order in which a stage that adapts must see them. */
    private static List<List<Integer>> sessions(List<TrialEvent> events) {
        Comparator<TrialEvent> inTime = Comparator.<TrialEvent>comparingLong(
                        event -> event.run().serial())
                .thenComparingInt(event -> event.run().index())
                .thenComparingDouble(TrialEvent::onset);
        Map<List<String>, List<Integer>> sessions = IntStream.range(0, events.size())
                .boxed()
                .sorted(Comparator.comparing(events::get, inTime))
                .collect(Collectors.groupingBy(
                        i -> List.of(
                                events.get(i).run().subject(),
                                events.get(i).run().session()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return List.copyOf(sessions.values());
    }
}

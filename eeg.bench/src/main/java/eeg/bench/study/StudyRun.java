package eeg.bench.study;

import eeg.api.Dataset;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Memo;
import eeg.api.data.Note;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.api.stage.Seed;
import eeg.bench.Evaluation;
import eeg.bench.Result;
import eeg.bench.Shard;
import eeg.bench.contaminate.Contamination;
import eeg.bench.report.Report;
import eeg.bench.report.Report.Section;
import eeg.bench.study.SectionPlan.Job;
import eeg.bench.study.Statement.Keyword;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** A study on some subjects. What does not fit their data is left out with a note, and the rest goes on. */
public final class StudyRun {
    private final Study study;
    private final List<Subject> subjects;
    private final Classes classes;
    private final List<SectionPlan> plans;
    private final Optional<Registry> eyes;
    private final Set<Note> notes = new LinkedHashSet<>();

    /** Plans the run, and refuses a study that has a fault anywhere. */
    public StudyRun(Study study, Overrides overrides, List<Subject> subjects, Classes classes, Registry registry) {
        this.study = study;
        this.subjects = subjects;
        this.classes = classes;
        this.eyes = overrides.eyeCheck() ? Optional.of(registry) : Optional.empty();
        requireKnown(overrides.values().keySet(), "variable", Keyword.LET, Keyword.VARY);
        requireKnown(overrides.only(), "method", Keyword.METHOD);
        Memo once = new Memo();
        boolean papersData = study.isMadeFor(subjects);
        List<SectionPlan> all = study.sections().stream()
                .map(section -> new SectionPlan(
                        section, overrides, papersData, () -> once.get(Dataset.class, this::sample), registry))
                .toList();
        boolean anyPossible = all.stream().anyMatch(SectionPlan::isPossible);
        this.plans =
                all.stream().filter(plan -> plan.isPossible() || !anyPossible).toList();
        all.stream()
                .filter(plan -> !plans.contains(plan))
                .forEach(plan -> notes.add(
                        new Note(plan.title(), "left out, since this data cannot be divided by cv " + plan.scheme())));
    }

    private void requireKnown(Collection<String> names, String noun, Keyword... keys) {
        List<String> known = study.sections().stream()
                .flatMap(section -> Stream.of(keys).flatMap(key -> section.all(key).stream()))
                .map(Statement::name)
                .distinct()
                .toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException("the study has no " + noun + " '" + name + "'." + Text.suggestion(name, known)
                        + " It has " + (known.isEmpty() ? "none" : Text.list(known)) + ".");
            }
        }
    }

    private Dataset sample() {
        return Dataset.of(subjects.get(0).name(), subjects.get(0).runs().get(), classes);
    }

    /**
     * Runs every section.
     *
     * @param base the seed, threads, permutations and store, without any pipeline
     */
    public Report run(Evaluation base, DoubleConsumer progress) {
        Map<SectionPlan, Map<Job, Result>> results = new LinkedHashMap<>();
        each(base, progress, (plan, jobs, evaluation, turn) -> {
            List<Result> done = evaluation.run(subjects);
            for (int j = 0; j < jobs.size(); j++) {
                results.computeIfAbsent(plan, unused -> new HashMap<>()).put(jobs.get(j), done.get(j));
            }
        });
        List<Section> sections = new ArrayList<>();
        results.forEach((plan, own) ->
                sections.add(plan.section(base.with(plan.scheme()).toString(), own)));
        return new Report(study.title(), study.remarks(subjects), sections, List.copyOf(notes));
    }

    /** Does one shard's part of {@link #run} into the store of the base. */
    public void runShard(Evaluation base, Shard shard, DoubleConsumer progress) {
        each(base, progress, (plan, jobs, evaluation, turn) -> {
            // The turns go on where the last evaluation stopped, so that few subjects still fill many shards.
            int index = Math.floorMod(shard.index() - turn * subjects.size(), shard.count());
            evaluation.runShard(new Shard(index, shard.count()), subjects);
        });
    }

    private interface Action {
        void perform(SectionPlan plan, List<Job> jobs, Evaluation evaluation, int turn);
    }

    private void each(Evaluation base, DoubleConsumer progress, Action action) {
        int turns = plans.stream().mapToInt(plan -> plan.groups().size()).sum();
        int next = 0;
        Set<String> seen = new HashSet<>();
        List<InputException> refusals = new ArrayList<>();
        for (SectionPlan plan : plans) {
            for (List<Job> group : plan.groups()) {
                int turn = next++;
                boolean anyNew = seen.addAll(group.stream().map(Job::method).toList());
                Evaluation checked = anyNew ? eyes.map(base::withEyeCheck).orElse(base) : base;
                Evaluation shared = plan.applyTo(plan.isTimed() ? checked.withSeparateFits() : checked)
                        .with(group.get(0).contamination())
                        .withProgress(done -> progress.accept((turn + done) / turns));
                Map<Job, Pipeline> asked = new LinkedHashMap<>();
                group.forEach(job -> asked.put(job, job.pipelines().get(0)));
                try {
                    action.perform(plan, group, with(shared, asked), turn);
                } catch (InputException fault) {
                    Map<Job, Pipeline> fitting = fitting(group);
                    if (fitting.equals(asked)) {
                        throw fault;
                    } else if (fitting.isEmpty()) {
                        refusals.add(fault);
                    } else {
                        action.perform(plan, List.copyOf(fitting.keySet()), with(shared, fitting), turn);
                    }
                }
            }
        }
        if (refusals.size() == turns) {
            throw refusals.get(0);
        }
    }

    private static Evaluation with(Evaluation base, Map<Job, Pipeline> jobs) {
        Evaluation evaluation = base;
        for (Map.Entry<Job, Pipeline> job : jobs.entrySet()) {
            evaluation = evaluation.with(job.getKey().method(), job.getValue());
        }
        return evaluation;
    }

    /** Each job's first pipeline that can be fitted to the first subject. Every shard asks that one, so all agree. */
    private Map<Job, Pipeline> fitting(List<Job> jobs) {
        Dataset sample = sample();
        Contamination contamination = jobs.get(0).contamination();
        Dataset data = sample.changed(sample, (clean, trials) -> contamination.apply(trials, clean, new Seed(0)));
        Map<Job, Pipeline> fitting = new LinkedHashMap<>();
        for (Job job : jobs) {
            Pipeline first = job.pipelines().get(0);
            Optional<String> refusal = refusal(first, data);
            if (refusal.isEmpty()) {
                fitting.put(job, first);
                continue;
            }
            Optional<Pipeline> other = job.pipelines().stream()
                    .skip(1)
                    .filter(pipeline -> refusal(pipeline, data).isEmpty())
                    .findFirst();
            other.ifPresent(pipeline -> fitting.put(job, pipeline));
            String outcome =
                    other.map(pipeline -> "'" + pipeline + "' stands in").orElse("left out");
            notes.add(new Note(job.method(), outcome + " where it does not fit this data: " + refusal.get()));
        }
        return fitting;
    }

    private static Optional<String> refusal(Pipeline pipeline, Dataset data) {
        try {
            pipeline.fit(data);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}

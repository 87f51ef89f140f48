package eeg.bench.audit;

import eeg.api.audit.Check;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.audit.Finding;
import eeg.api.audit.Finding.Severity;
import eeg.api.audit.Summary;
import eeg.api.data.Text;
import eeg.api.stage.State;
import eeg.bench.design.Excerpts;
import eeg.math.Matrix;
import eeg.math.Shrinkage;
import eeg.math.Spd;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Several "subjects" are sessions of one person, so that leaving one out does not leave the person out. Their names can
 * show it, or their signal: the covariance of the channels is a mark of a head, and changes little from day to day.
 */
public final class SessionsAsSubjectsCheck implements Check {
    private static final Pattern SESSION = Pattern.compile(
            "(?i)(?<![a-z])(?:(?:ses|sess|session|day|visit|week|run|block)[-_ ]?[0-9]+|pre|post|retest)(?![a-z])");

    private static final String ELECTRODES = "electrodes";
    private static final String HEAD = "head";
    private static final int MOST_TRIALS = 48;

    /** With fewer channels or subjects, different people are often as alike by luck. */
    private static final int FEWEST_CHANNELS = 6;

    private static final int FEWEST_SUBJECTS = 4;

    /** Subjects are taken for one person if they are this much nearer to each other than to anybody else. */
    private static final double NEARER = 0.4;

    @Override
    public String code() {
        return "sessions-as-subjects";
    }

    @Override
    public List<Finding> inspect(Evidence evidence) {
        return List.of();
    }

    /** The mark of the head: the logarithm of the mean covariance of the steps between samples, whatever their scale. */
    @Override
    public State summarize(Design design, boolean pooled) {
        Excerpts excerpts = Excerpts.of(design);
        // Where everyone learns alone, a likeness does no harm, and is not worth the risk of a false alarm.
        if (!pooled || excerpts.electrodes().size() < FEWEST_CHANNELS) {
            return State.empty();
        }
        int trials = design.trials().size();
        List<Matrix> covariances = new ArrayList<>();
        for (int trial = 0; trial < trials; trial += 1 + trials / MOST_TRIALS) {
            List<double[]> steps =
                    Arrays.stream(excerpts.of(trial)).map(Excerpts::steps).toList();
            if (steps.stream().allMatch(row -> row.length > 1)) {
                Matrix covariance = Matrix.ofRows(steps).covariance();
                if (covariance.trace() > 0) {
                    covariances.add(covariance.times(1 / covariance.trace()));
                }
            }
        }
        return covariances.isEmpty()
                ? State.empty()
                : State.empty()
                        .with(ELECTRODES, excerpts.electrodes())
                        .with(HEAD, Spd.log(Shrinkage.shrink(Matrix.mean(covariances), 0.01)));
    }

    @Override
    public List<Finding> compare(List<Summary> subjects) {
        Map<String, List<Summary>> byPerson = new LinkedHashMap<>();
        for (Summary subject : subjects) {
            if (SESSION.matcher(subject.subject()).find()) {
                byPerson.computeIfAbsent(SESSION.matcher(subject.subject()).replaceAll(""), unused -> new ArrayList<>())
                        .add(subject);
            }
        }
        List<Finding> findings = new ArrayList<>();
        byPerson.values().stream()
                .filter(person -> person.size() > 1)
                .forEach(person -> findings.add(finding(person, "are named like sessions of one person.")));

        return findings.isEmpty() ? bySignal(subjects) : findings;
    }

    private static List<Finding> bySignal(List<Summary> all) {
        List<Summary> subjects = all.stream()
                .filter(one -> one.state().allArrays().containsKey(HEAD)
                        && one.state().allTexts().equals(all.get(0).state().allTexts()))
                .toList();
        if (subjects.size() < FEWEST_SUBJECTS) {
            return List.of();
        }
        Matrix distances = Matrix.generate(
                subjects.size(),
                subjects.size(),
                (i, j) -> subjects.get(i)
                        .state()
                        .matrix(HEAD)
                        .minus(subjects.get(j).state().matrix(HEAD))
                        .norm());
        List<List<Integer>> circles = IntStream.range(0, subjects.size())
                .mapToObj(i -> circle(distances.row(i)))
                .toList();
        return circles.stream()
                .distinct()
                .filter(circle -> circle.size() > 1
                        && circle.stream().allMatch(i -> circles.get(i).equals(circle)))
                // The very same samples are the business of the check for duplicates.
                .filter(circle -> circle.stream().anyMatch(i -> distances.get(circle.get(0), i) > 1e-3))
                .map(circle -> finding(
                        circle.stream().map(subjects::get).toList(),
                        "look like one person: in the covariance of their channels, they are less than "
                                + Text.number(NEARER) + " times as far from each other as from any other subject."))
                .toList();
    }

    /** A subject and those that are far nearer to it than the rest, if they are at most half of all. */
    private static List<Integer> circle(double[] distances) {
        double[] rising = Arrays.stream(distances).sorted().toArray();
        double radius = 0;
        for (int size = 2; size <= rising.length / 2; size++) {
            radius = rising[size - 1] < NEARER * rising[size] ? rising[size - 1] : radius;
        }
        double reach = radius;
        return IntStream.range(0, distances.length)
                .filter(i -> distances[i] <= reach)
                .boxed()
                .toList();
    }

    private static Finding finding(List<Summary> person, String fact) {
        List<String> names = person.stream().map(Summary::subject).toList();
        boolean leaks = person.stream()
                .anyMatch(one -> one.learning() == Summary.Learning.LEFT_OUT
                        && person.stream()
                                .anyMatch(other -> !other.subject().equals(one.subject()) && one.learnsFrom(other)));
        String remedy = "Put each person's sessions into one folder, or give --group a pattern such as "
                + "'{subject}/{session}/*'.";
        return Finding.of(
                        leaks ? Severity.INVALID : Severity.CAUTION,
                        Text.list(names) + " " + fact,
                        (leaks
                                        ? "The person who is tested has not been left out of training. "
                                        : "If so, one person counts as several. ")
                                + remedy)
                .about(names);
    }
}

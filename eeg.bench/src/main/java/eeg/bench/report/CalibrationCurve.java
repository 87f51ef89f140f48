package eeg.bench.report;

import eeg.api.data.InputException;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.bench.Evaluation;
import eeg.bench.Result;
import eeg.bench.Scheme;
import eeg.bench.report.Report.Cell;
import eeg.bench.report.Report.Section;
import eeg.bench.report.Report.Setting;
import eeg.bench.report.Report.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The accuracy of a new user against the number of their trials that join the other subjects' in training. */
public final class CalibrationCurve {
    private static final List<Integer> TRIALS_OF_EACH_CLASS = List.of(0, 2, 5, 10, 20);

    /** Each point trains once for each subject on all the others, so the work grows with the square of their number. */
    private static final int MOST_SUBJECTS = 10;

    private static final String VARIABLE = "calibration";

    private CalibrationCurve() {}

    /**
     * The curve as a section of the report. It ends where a subject would have under half its trials left to test.
     *
     * @return nothing if that leaves fewer than two points
     */
    public static Optional<Section> of(Evaluation evaluation, List<Subject> all, List<Result> results) {
        List<Subject> subjects = all.subList(0, Math.min(MOST_SUBJECTS, all.size()));
        int classes = results.get(0).classes().size();
        int fewest = results.get(0).subjects().stream()
                .mapToInt(subject -> subject.scores().trials())
                .min()
                .orElse(0);
        List<Setting> points = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (int trials : TRIALS_OF_EACH_CLASS) {
            if (2 * trials * classes > fewest) {
                break;
            }
            try {
                Scheme scheme = Scheme.parse(trials == 0 ? "subjects" : "subjects:" + trials);
                List<Cell> cells = evaluation.withPermutations(0).with(scheme).run(subjects).stream()
                        .map(result -> new Cell(result, Map.of(), OptionalDouble.empty()))
                        .toList();
                points.add(new Setting(
                        Map.of(VARIABLE, Integer.toString(trials)), evaluation.contamination(), cells, List.of()));
                values.add(Integer.toString(trials));
            } catch (InputException tooFewOfAClass) {
                break;
            }
        }
        String remark =
                "Each of " + (subjects.size() < all.size() ? "the first " : "") + Text.count(subjects.size(), "subject")
                        + " in turn is the new user. The others train, with the user's first trials of each class, and the user's other trials are tested.";
        Variable axis = new Variable(VARIABLE, "Calibration trials of each class", values);
        return points.size() < 2
                ? Optional.empty()
                : Optional.of(new Section(
                        "Calibration",
                        "cv subjects:N",
                        List.of(remark),
                        List.of(axis),
                        points,
                        Optional.empty(),
                        false));
    }
}

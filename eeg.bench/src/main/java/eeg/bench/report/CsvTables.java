package eeg.bench.report;

import eeg.bench.Comparison;
import eeg.bench.Interval;
import eeg.bench.PermutationTest;
import eeg.bench.Result;
import eeg.bench.Scores;
import eeg.bench.SubjectResult;
import eeg.bench.output.ChecksJson;
import eeg.bench.report.Report.Cell;
import eeg.bench.report.Report.Section;
import eeg.bench.report.Report.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A report as tidy tables: one observation a row, which starts with its section and the value of each variable. */
final class CsvTables {
    private final Report report;
    private final List<String> variables;

    /** A setting, and the cells that start its rows. */
    private record Place(Section section, Setting setting, List<String> cells) {}

    CsvTables(Report report) {
        this.report = report;
        this.variables = report.sections().stream()
                .flatMap(section -> section.variables().stream())
                .map(Report.Variable::name)
                .distinct()
                .toList();
    }

    /** A row for each method: the means over the subjects. */
    Csv summary() {
        Csv csv = table(
                "name,pipeline,contamination,subjects,trials,accuracy,low,high,balanced_accuracy,kappa,auc,chance,published,zero_weights,channels_in_use,eye_accuracy,permutation_p,fit_seconds,published_seconds,metric,above_chance");
        eachCell((place, cell) -> {
            Result result = cell.result();
            List<Object> row = new ArrayList<>(place.cells());
            row.addAll(List.of(
                    result.name(),
                    result.pipeline().toString(),
                    place.setting().contamination().toString(),
                    result.subjects().size()));
            row.addAll(scores(result.scores(), result.interval()));
            csv.row(
                    row,
                    cell.published(Cell.MEAN),
                    cell.zeros(),
                    cell.channels(),
                    result.eyeCheck().stream()
                            .mapToDouble(check -> check.scores().accuracy())
                            .findFirst(),
                    p(result.permutationTest()),
                    place.section().timed() ? cell.seconds() : "",
                    cell.publishedSeconds(),
                    result.scores().metric(),
                    result.scores().isAboveChance());
        });
        return csv;
    }

    /** A row for each method and subject. */
    Csv subjects() {
        Csv csv = table(
                "name,subject,trials,accuracy,low,high,balanced_accuracy,kappa,auc,chance,published,zero_weights,permutation_p,metric,above_chance");
        eachSubject((row, cell, subject) -> {
            row.addAll(scores(subject.scores(), subject.interval()));
            csv.row(
                    row,
                    cell.published(subject.subject()),
                    subject.sparsity().zeros(),
                    p(subject.permutationTest()),
                    subject.scores().metric(),
                    subject.scores().isAboveChance());
        });
        return csv;
    }

    /** A row for each method, subject, true class and predicted class. */
    Csv confusion() {
        Csv csv = table("name,subject,true,predicted,count");
        eachSubject((row, cell, subject) -> {
            List<String> classes = subject.classes();
            for (int truth = 0; truth < classes.size(); truth++) {
                for (int predicted = 0; predicted < classes.size(); predicted++) {
                    csv.row(
                            row,
                            classes.get(truth),
                            classes.get(predicted),
                            subject.scores().confusion().count(truth, predicted));
                }
            }
        });
        return csv;
    }

    /** A row for each test of a trial. Repeats, folds and trials count from 1. */
    Csv decisions() {
        Csv csv = table("name,subject,repeat,fold,trial,true,predicted");
        eachSubject((row, cell, subject) -> subject.decisions()
                .forEach(d -> csv.row(
                        row,
                        d.repeat() + 1,
                        d.fold() + 1,
                        d.trial() + 1,
                        subject.classes().get(d.truth()),
                        subject.classes().get(d.predicted()))));
        return csv;
    }

    /** A row for each pair of methods. */
    Csv comparisons() {
        Csv csv = table("first,second,difference,low,high,test,p,adjusted_p,paired_t_p,two_sample_t_p");
        for (Place place : places()) {
            for (Comparison pair : place.setting().comparisons()) {
                Interval interval = pair.interval();
                csv.row(
                        place.cells(),
                        pair.first().name(),
                        pair.second().name(),
                        pair.difference(),
                        interval.low(),
                        interval.high(),
                        ChecksJson.test(pair),
                        pair.p(),
                        pair.adjustedP(),
                        pair.pairedT(),
                        pair.twoSampleT());
            }
        }
        return csv;
    }

    /** A row for each pair of methods and subject. */
    Csv mcNemar() {
        Csv csv = table("first,second,subject,trials,only_first,only_second,p");
        for (Place place : places()) {
            for (Comparison pair : place.setting().comparisons()) {
                pair.subjects()
                        .forEach(one -> csv.row(
                                place.cells(),
                                pair.first().name(),
                                pair.second().name(),
                                one.subject(),
                                one.trials(),
                                one.onlyFirst(),
                                one.onlySecond(),
                                one.p()));
            }
        }
        return csv;
    }

    /** A row for each finding, method and subject. */
    Csv findings() {
        Csv csv = table("name,subject,severity,code,message");
        eachSubject((row, cell, subject) -> subject.findings()
                .forEach(found -> csv.row(row, found.severity().id(), found.code(), found.message())));
        return csv;
    }

    private static List<Object> scores(Scores scores, Interval interval) {
        return List.of(
                scores.trials(),
                scores.accuracy(),
                interval.low(),
                interval.high(),
                scores.balancedAccuracy(),
                scores.kappa(),
                scores.auc(),
                scores.chance());
    }

    private static OptionalDouble p(Optional<PermutationTest> test) {
        return test.stream().mapToDouble(PermutationTest::p).findFirst();
    }

    private Csv table(String columns) {
        Csv csv = new Csv();
        csv.row(Stream.of(List.of("section"), variables, List.of(columns.split(",", -1)))
                .flatMap(List::stream)
                .toList());
        return csv;
    }

    private List<Place> places() {
        List<Place> places = new ArrayList<>();
        for (Section section : report.sections()) {
            for (Setting setting : section.settings()) {
                List<String> cells = new ArrayList<>(List.of(section.title()));
                variables.forEach(name -> cells.add(setting.values().getOrDefault(name, "")));
                places.add(new Place(section, setting, cells));
            }
        }
        return places;
    }

    private void eachCell(BiConsumer<Place, Cell> visit) {
        places().forEach(place -> place.setting().cells().forEach(cell -> visit.accept(place, cell)));
    }

    private interface SubjectVisit {
        void accept(List<Object> rowSoFar, Cell cell, SubjectResult subject);
    }

    private void eachSubject(SubjectVisit visit) {
        eachCell((place, cell) -> {
            for (SubjectResult subject : cell.result().subjects()) {
                List<Object> row = new ArrayList<>(place.cells());
                row.addAll(List.of(cell.result().name(), subject.subject()));
                visit.accept(row, cell, subject);
            }
        });
    }
}

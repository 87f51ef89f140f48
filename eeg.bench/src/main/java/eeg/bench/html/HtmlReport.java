package eeg.bench.html;

import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.data.Subject;
import eeg.api.files.WholeFile;
import eeg.api.read.ReadOptions;
import eeg.api.stage.Stage;
import eeg.bench.Comparison;
import eeg.bench.Evaluation;
import eeg.bench.Result;
import eeg.bench.report.Provenance;
import eeg.bench.report.Report;
import eeg.bench.report.ReportPage;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes the page that {@code eeg evaluate --out} does, less its calibration curve: one file, which needs no network. */
public final class HtmlReport {
    private HtmlReport() {}

    /**
     * Writes the page, whole or not at all. It fits each pipeline again on up to three subjects, to draw what it learns.
     *
     * @param subjects those that the evaluation was run on, such as {@link eeg.api.Dataset#subjects()}
     * @param results what that gave
     * @throws InputException if there is no result, or the file is not named {@code .html} or cannot be written
     */
    public static void write(Path file, Evaluation evaluation, List<Subject> subjects, List<Result> results) {
        if (results.isEmpty() || !file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw new InputException(file + ": a report needs at least one result, and a name that ends in .html.");
        }
        List<Comparison> comparisons = results.size() > 1 ? Comparison.among(results) : List.of();
        Report report = Report.of(evaluation.toString(), evaluation.contamination(), results, comparisons);
        String version = Optional.ofNullable(HtmlReport.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .orElse("unknown");
        Provenance provenance = new Provenance(
                version, List.of(), evaluation.seed(), ReadOptions.none(), evaluation.classes(), subjects, "");
        // The figures run parts of the pipelines, whose stages need not be services.
        Registry registry = Registry.standard()
                .with(results.stream()
                        .flatMap(result -> result.pipeline().stages().stream())
                        .toArray(Stage[]::new));
        WholeFile.write(file, ReportPage.of(report, provenance, registry));
    }
}

package eeg.bench.report;

import eeg.api.Registry;
import eeg.api.StageException;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.files.Disk;
import eeg.api.files.WholeFile;
import eeg.bench.output.Json;
import java.nio.file.Path;
import java.util.List;

/** The page that {@code eeg info --out} leaves: what the signal is like, and what cleaning would remove. It needs no classes. */
public final class SignalPage {
    /** More would make a page too large to open. */
    private static final int MOST_SUBJECTS = 24;

    private SignalPage() {}

    /**
     * Writes {@code signal.html} into a folder, and returns it.
     *
     * @throws InputException if a subject has no EEG, or the folder cannot be written
     */
    public static Path write(Path folder, List<Subject> subjects, Registry registry) {
        Path page = Disk.folder(folder).resolve("signal.html");
        List<Json> signals = subjects.stream()
                .limit(MOST_SUBJECTS)
                .map(subject -> figures(subject, registry))
                .toList();
        String title = subjects.size() == 1 ? "The signal of " + subjects.get(0).name() : "The signal";
        Json data = new Json().put("signals", signals).put("subjects", subjects.size());
        WholeFile.write(page, HtmlPage.of(title, data, "signal-page.js"));
        return page;
    }

    private static Json figures(Subject subject, Registry registry) {
        List<Recording> runs = subject.runs().get();
        Json figures;
        try {
            figures = SignalFigures.of(runs).put("subject", subject.name());
        } catch (InputException e) {
            throw e.at(subject.name());
        }
        try {
            CleaningFigures.of(SignalFigures.eegOf(runs), registry)
                    .ifPresent(cleaning -> figures.put("cleaning", cleaning));
        } catch (InputException | StageException e) {
            figures.put("problem", "The cleaning is not drawn: " + e.getMessage());
        }
        return figures;
    }
}

package eeg.bench.study;

import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.api.files.Disk;
import eeg.bench.files.Resources;
import eeg.bench.study.Statement.Keyword;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;

/** A study as its file states it. {@link StudyRun} carries it out. */
public final class Study {
    /** The studies that come with the program. */
    public static final List<String> BUNDLED =
            List.of("dsp-l1-physionet", "dsp-l1-set-iv", "l1-svd-csp", "sp-csp-l1", "lr-lds", "robustness");

    private static final int MOST_BYTES = 1 << 20;

    private final String source;
    private final String text;
    private final StudyPart head;
    private final List<StudyPart> sections;

    private Study(String source, String text) {
        this.source = source;
        this.text = text;
        List<StudyPart> parts = StudyPart.parse(source, text);
        this.head = parts.get(0);
        List<StudyPart> own =
                parts.size() > 1 ? parts.subList(1, parts.size()) : List.of(new StudyPart("Results", List.of()));
        this.sections = own.stream().map(section -> section.under(head)).toList();
        if (sections.stream().map(StudyPart::title).distinct().count() < sections.size()) {
            throw new InputException(source + ": two sections have the same title. Give each its own.");
        }
    }

    /** The study that {@code eeg demo} runs. */
    public static Study demo() {
        return bundled("demo");
    }

    /** A bundled study by its name, or else the study in a file. */
    public static Study find(String nameOrFile) {
        if (BUNDLED.contains(nameOrFile)) {
            return bundled(nameOrFile);
        }
        try {
            Path file = Path.of(nameOrFile);
            if (!Files.isRegularFile(file)) {
                throw new InputException("there is no study and no file '" + nameOrFile + "'."
                        + Text.suggestion(nameOrFile, BUNDLED) + " The studies are " + Text.list(BUNDLED) + ".");
            }
            if (Files.size(file) > MOST_BYTES) {
                throw new InputException(file
                        + ": it is too large to be a study. Name the study first, and the recordings after --data.");
            }
            return new Study(nameOrFile, decode(Files.readAllBytes(file)));
        } catch (CharacterCodingException e) {
            throw new InputException(nameOrFile + ": it is not Unicode text. Save the study as UTF-8.", e);
        } catch (IOException e) {
            throw new InputException(nameOrFile + ": it cannot be read (" + Disk.reason(e) + "). Check its rights.", e);
        } catch (InvalidPathException e) {
            throw new InputException(nameOrFile + ": it is no name of a file (" + e.getReason() + "). Check it.", e);
        }
    }

    /** Windows editors start a file with a byte order mark, and some write UTF-16. */
    private static String decode(byte[] bytes) throws CharacterCodingException {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
        String decoded = (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes))
                .toString();
        return decoded.replace("\uFEFF", "").replace('\u00A0', ' ');
    }

    private static Study bundled(String name) {
        return new Study(name, Resources.text(Study.class, name + ".study"));
    }

    /** The file's text. */
    public String text() {
        return text;
    }

    /** What the study is about, in one line. */
    public String title() {
        return head.value(Keyword.TITLE).orElse(source);
    }

    /** The data that it was written for, or nothing if any will do. */
    public Optional<String> data() {
        return head.value(Keyword.DATA);
    }

    /** The tasks to take from a folder that has several; the first that it has counts. */
    public List<String> tasks() {
        return head.find(Keyword.TASK).map(Statement::alternatives).orElse(List.of());
    }

    /** The file of test labels that the study names, if it lies beside the runs of the only subject. */
    public Optional<Path> labels(List<Subject> subjects) {
        if (subjects.size() != 1 || subjects.get(0).files().isEmpty() || !isMadeFor(subjects)) {
            return Optional.empty();
        }
        return head.value(Keyword.LABELS)
                .map(subjects.get(0).files().get(0)::resolveSibling)
                .filter(Files::isRegularFile);
    }

    /** The classes to tell apart; the first whose events the data has count. */
    public List<Classes> classes() {
        return head.find(Keyword.CLASSES)
                .map(statement -> statement.read(unused ->
                        statement.alternatives().stream().map(Classes::parse).toList()))
                .orElse(List.of());
    }

    List<StudyPart> sections() {
        return sections;
    }

    /** Whether the files are named as the paper's are. A study that names none takes any data for its own. */
    boolean isMadeFor(List<Subject> subjects) {
        Optional<Statement> files = head.find(Keyword.FILES);
        if (files.isEmpty()) {
            return true;
        }
        try {
            PathMatcher matcher = FileSystems.getDefault()
                    .getPathMatcher("glob:" + files.get().value());
            return subjects.stream()
                    .allMatch(
                            subject -> subject.files().stream().anyMatch(file -> matcher.matches(file.getFileName())));
        } catch (PatternSyntaxException e) {
            throw new InputException(
                    files.get().place() + ": this is no pattern of file names, such as S???R??.edf.", e);
        }
    }

    /** The paper, how these subjects differ from its own, and what the file has to say. */
    List<String> remarks(List<Subject> subjects) {
        List<String> remarks = new ArrayList<>();
        head.value(Keyword.PAPER).ifPresent(paper -> remarks.add("Paper: " + paper));
        String ours = Text.count(subjects.size(), "subject") + " ("
                + Text.list(subjects.stream().map(Subject::name).toList()) + ")";
        Optional<String> count = head.value(Keyword.SUBJECTS).filter(n -> !n.equals(Integer.toString(subjects.size())));
        if (!isMadeFor(subjects)) {
            remarks.add("THE DATA DIFFERS: the paper used " + data().orElse("other recordings") + ". This run has "
                    + ours + " of another set, so the published figures are only for orientation.");
        } else if (count.isPresent()) {
            remarks.add("THE SUBJECTS DIFFER: the paper has " + count.get() + ". This run has " + ours + ".");
        } else {
            remarks.add("Data: " + ours + ".");
        }
        remarks.addAll(head.remarks());
        return remarks;
    }
}

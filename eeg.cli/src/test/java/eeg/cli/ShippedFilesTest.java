package eeg.cli;

import static eeg.cli.Call.eeg;
import static org.assertj.core.api.Assertions.assertThat;

import eeg.cli.print.Terminal;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the manual and the launcher expect of the command. */
class ShippedFilesTest {
    @Test
    void theMethodReferenceIsCurrent() {
        assertThat(Path.of(System.getProperty("eeg.root"), "docs", "methods.md"))
                .as("run ./eeg methods --markdown > docs/methods.md")
                .content(StandardCharsets.UTF_8)
                .isEqualToNormalizingNewlines(eeg("methods", "--markdown").out());
    }

    /** The launcher hides a failure of the rehearsal, and every start would then be slower. */
    @Test
    void theRehearsalSucceeds(@TempDir Path folder) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        int status = Rehearsal.run(new Terminal(InputStream.nullInputStream(), writer, writer, false), folder);
        assertThat(status).as(text.toString()).isZero();
        assertThat(folder.resolve("results/report.html")).isNotEmptyFile();
    }
}

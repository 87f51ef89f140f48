package eeg.api.files;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
    @Test
    void aFolderThatCannotBeMadeIsRefusedInPlainWords(@TempDir Path dir) throws IOException {
        Path below = Files.createFile(dir.resolve("file")).resolve("out");
        assertThatThrownBy(() -> Disk.folder(below))
                .hasMessageContaining("cannot be created")
                .hasMessageNotContaining("Exception");
    }
}

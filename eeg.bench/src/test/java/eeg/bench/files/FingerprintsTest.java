package eeg.bench.files;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.testing.Javac;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintsTest {
    @TempDir
    Path folder;

    private void jar(String name, int constant) throws IOException {
        Path classes = Javac.compile(
                folder.resolve(name + constant),
                Map.of(name + ".java", "public class " + name + " { int c = " + constant + "; }"));
        Javac.run("jar", "--create", "--file", folder.resolve(name + ".jar").toString(), "-C", classes.toString(), ".");
    }

    private String plugin() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.resolve("Plugin.jar").toUri().toURL()})) {
            return new Fingerprints().ofCode(loader.loadClass("Plugin"));
        }
    }

    @Test
    void aRebuiltPluginOrLibraryIsOtherCode() throws Exception {
        jar("Plugin", 1);
        jar("Library", 1);
        String first = plugin();
        assertThat(plugin()).isEqualTo(first);
        jar("Plugin", 2);
        String second = plugin();
        jar("Library", 2);
        assertThat(List.of(first, second, plugin())).doesNotHaveDuplicates();
    }

    @Test
    void aFileHasTheHashThatSha256sumGives() throws IOException {
        assertThat(new Fingerprints().of(Files.writeString(folder.resolve("abc"), "abc")))
                .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }
}

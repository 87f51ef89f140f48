package eeg.checks;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import eeg.testing.Javac;
import eeg.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the Java in README.md and docs/*.md.
 *
 * <p>A {@code ```java} block holds either a top-level type or statements. A page's statements run in order as one
 * method, in a folder that holds the runs 4, 8 and 12 of S001. All exported packages are imported, as are java.util and
 * java.nio.file. A block marked {@code ```java fragment} is left out.
 */
class DocsTest {
    private static final Pattern BLOCK =
            Pattern.compile("^ *```java *\\R(.*?)^ *```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\(([^):#\\s]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADER = Pattern.compile("^ *(package|import) .*;.*$", Pattern.MULTILINE);
    private static final Pattern TYPE =
            Pattern.compile("^(?:public |final |abstract )*(?:class|record|interface|enum) (\\w+)", Pattern.MULTILINE);

    @TempDir
    Path temp;

    private static List<Path> manual() throws IOException {
        Path root = Path.of(System.getProperty("eeg.root"));
        try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
            return Stream.concat(Stream.of(root.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @TestFactory
    Stream<DynamicTest> pages() throws IOException {
        return manual().stream()
                .map(page -> dynamicTest(
                        page.getFileName().toString(),
                        () -> run(page.getFileName().toString(), Files.readString(page))));
    }

    @Test
    void linksLeadToFilesAndHeadings() throws IOException {
        for (Path page : manual()) {
            Matcher link = LINK.matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertTrue(Files.exists(target), page + ": " + link.group());
                assertTrue(
                        link.group(2) == null || anchors(target).contains(link.group(2)), page + ": " + link.group());
            }
        }
    }

    /** A heading's anchor is its words in lower case, joined by hyphens. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }

    @Test
    void failsOnCodeThatDoesNotCompileOrRun() {
        assertThatThrownBy(() -> run("a.md", "```java\nPipeline.pars(\"\");\n```"))
                .hasMessageContainingAll("a.md", "pars");
        assertThatThrownBy(
                        () -> run("b.md", "```java\nString text = \"lad\";\n```\n```java\nPipeline.parse(text);\n```"))
                .hasMessageContainingAll("b.md", "no method 'lad'");
    }

    private void run(String name, String page) throws IOException, InterruptedException {
        List<String> blocks = BLOCK.matcher(page)
                .results()
                .map(block -> block.group(1).stripIndent())
                .toList();
        if (blocks.isEmpty()) {
            return;
        }
        Path folder = Files.createDirectory(temp.resolve(name));
        Path classes = Javac.compile(folder, sources(blocks), "-cp", Modules.CLASS_PATH);
        Path work = Files.createDirectories(folder.resolve("work"));
        if (blocks.stream().anyMatch(block -> block.contains("S001"))) {
            Files.createDirectory(work.resolve("S001"));
            for (String run : List.of("S001/S001R04.edf", "S001/S001R08.edf", "S001/S001R12.edf")) {
                Files.copy(Shared.path("data/eegmmidb/" + run), work.resolve(run));
            }
        }
        JavaRun java = JavaRun.in(work, 5, "-cp", classes + File.pathSeparator + Modules.CLASS_PATH, "Page");
        assertEquals(0, java.exit(), name + ": " + java.output());
    }

    /** All of a page's code goes into the unnamed package, under all of its imports. */
    private static Map<String, String> sources(List<String> blocks) {
        StringBuilder imports = new StringBuilder("import java.util.*; import java.nio.file.*;");
        Modules.all().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(exports -> !exports.isQualified())
                .forEach(exports ->
                        imports.append(" import ").append(exports.source()).append(".*;"));
        blocks.stream()
                .flatMap(block -> HEADER.matcher(block).results())
                .filter(line -> line.group(1).equals("import"))
                .forEach(line -> imports.append('\n').append(line.group()));

        Map<String, String> sources = new HashMap<>();
        StringBuilder statements = new StringBuilder();
        for (String block : blocks) {
            String code = HEADER.matcher(block).replaceAll("");
            Matcher type = TYPE.matcher(code);
            if (type.find()) {
                sources.put(type.group(1) + ".java", imports + "\n" + code);
            } else {
                statements.append(code);
            }
        }
        sources.put(
                "Page.java",
                imports + "\nclass Page { public static void main(String[] args) throws Exception {\n" + statements
                        + "}}");
        return sources;
    }
}

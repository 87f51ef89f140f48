package eeg.cli.scaffold;

import eeg.api.data.InputException;
import eeg.api.files.Disk;
import eeg.api.files.WholeFile;
import eeg.api.stage.Preset;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Maven project with one provider and its test. Its names come from its folder's, so two such plugins load together. */
public final class PluginProject {
    private static final Pattern BLANK = Pattern.compile("@([a-z]+)@");

    /** The modules of the stages that the template's preset names. */
    private static final List<String> METHODS = List.of("preprocess", "spatial", "classify");

    private static final String TEST_DEPENDENCY = """
            <dependency>
              <groupId>eeg</groupId>
              <artifactId>eeg.%s</artifactId>
              <scope>test</scope>
            </dependency>""";

    private final Path folder;
    private final PluginKind kind;
    private final String version;
    private final String name;

    /** A project that is built against a version of eeg. */
    public PluginProject(Path folder, PluginKind kind, String version) {
        this.folder = folder;
        this.kind = kind;
        this.version = version;
        this.name = nameOf(folder);
    }

    /** Lower-case words with hyphens between them, which start with a letter. */
    private static String nameOf(Path folder) {
        String given = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "");
        String name = Normalizer.normalize(given, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^[^a-z]+|-$", "");
        return name.isEmpty() ? "my-plugin" : name;
    }

    /** The provider's id. Its dot keeps it apart from all built-in ones. */
    public String id() {
        return name + "." + kind.provider().replaceAll("\\B(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    /** The arguments of a command that uses the provider. */
    public String use() {
        return kind.use().replace("%s", id());
    }

    /** The provider's source, under the folder. */
    public String source() {
        return sourceFolder("main") + kind.provider() + ".java";
    }

    /** It ends in "plugin", so it is never a keyword of Java. */
    private String javaPackage() {
        return "com.example." + name.replace("-", "").replaceFirst("plugin$", "") + "plugin";
    }

    private String sourceFolder(String part) {
        return "src/" + part + "/java/" + javaPackage().replace('.', '/') + "/";
    }

    /** Writes the project, into a folder that is new or empty. */
    public void write() throws IOException {
        Map<String, String> files = files();
        try (Stream<Path> present = Files.list(Disk.folder(folder))) {
            if (present.findAny().isPresent()) {
                throw new InputException(folder + ": the folder is not empty. Name a new one.");
            }
        }
        files.forEach((path, text) -> {
            Path file = folder.resolve(path);
            Disk.folder(Objects.requireNonNull(file.getParent()));
            WholeFile.write(file, text);
        });
    }

    private Map<String, String> files() throws IOException {
        String test = kind.provider() + "Test";
        return Map.ofEntries(
                Map.entry("pom.xml", filled("pom.xml")),
                Map.entry("README.md", filled("README")),
                Map.entry(".gitignore", "target/\n"),
                Map.entry("src/main/java/module-info.java", filled("module-info")),
                Map.entry(
                        "src/main/resources/META-INF/services/" + kind.service().getName(),
                        javaPackage() + "." + kind.provider() + "\n"),
                Map.entry(source(), filled(kind.provider())),
                Map.entry(
                        sourceFolder("test") + test + ".java",
                        filled(kind.accessor().isEmpty() ? test : "ContractTest")));
    }

    private String filled(String template) throws IOException {
        try (InputStream in = Objects.requireNonNull(PluginProject.class.getResourceAsStream(template + ".txt"))) {
            return BLANK.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(blank -> Matcher.quoteReplacement(valueOf(blank.group(1))));
        }
    }

    private String valueOf(String blank) {
        return switch (blank) {
            case "name" -> name;
            case "version" -> version;
            case "package" -> javaPackage();
            case "id" -> id();
            case "use" -> use();
            case "class" -> kind.provider();
            case "service" -> kind.service().getCanonicalName();
            case "contract" -> kind.service().getSimpleName() + "Contract";
            case "accessor" -> kind.accessor();
            case "dependencies" -> kind.service() == Preset.Provider.class ? testDependencies() : "";
            default -> throw new IllegalStateException("a template has the unknown blank " + blank);
        };
    }

    private static String testDependencies() {
        return METHODS.stream()
                .map(module ->
                        "\n" + TEST_DEPENDENCY.formatted(module).indent(4).stripTrailing())
                .collect(Collectors.joining());
    }
}

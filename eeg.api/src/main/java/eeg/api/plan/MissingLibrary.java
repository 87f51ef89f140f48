package eeg.api.plan;

import eeg.api.data.Text;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

/** Says which library a provider lacks. Java names only the class, but a jar that Maven built lists its libraries. */
public final class MissingLibrary {
    private static final Pattern DEPENDENCY = Pattern.compile("<dependency>(.*?)</dependency>", Pattern.DOTALL);
    private static final Pattern NOT_NEEDED_TO_RUN =
            Pattern.compile("<scope>\\s*(test|import)|<groupId>\\s*(eeg|org.jspecify)\\s*<");
    private static final Pattern ARTIFACT = Pattern.compile("<artifactId>\\s*(.*?)\\s*</artifactId>");

    private MissingLibrary() {}

    /** The cause and the remedy, if a failure comes from a class that is nowhere to be found. */
    public static Optional<String> explain(Throwable failure, Optional<Path> jar) {
        Throwable cause = failure;
        while (cause != null && !(cause instanceof ClassNotFoundException)) {
            cause = cause.getCause();
        }
        if (cause == null) {
            return Optional.empty();
        }
        List<String> libraries = jar.map(MissingLibrary::declaredIn).orElse(List.of());
        return Optional.of("needs the class " + cause.getMessage()
                + ", which no jar holds. Put the jar of its library beside the plugin"
                + (libraries.isEmpty() ? "" : ", which was built with " + Text.list(libraries)) + ".");
    }

    /** The jar that a class was loaded from, if it was. */
    public static Optional<Path> jarOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null
                            || source.getLocation() == null
                            || !source.getLocation().getProtocol().equals("file")
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI())).filter(Files::isRegularFile);
        } catch (URISyntaxException | IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }

    private static List<String> declaredIn(Path jar) {
        try (JarFile file = new JarFile(jar.toFile())) {
            List<String> libraries = new ArrayList<>();
            for (JarEntry entry : Collections.list(file.entries())) {
                if (entry.getName().startsWith("META-INF/maven/")
                        && entry.getName().endsWith("/pom.xml")) {
                    DEPENDENCY
                            .matcher(new String(file.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                            .results()
                            .map(dependency -> dependency.group(1))
                            .filter(dependency ->
                                    !NOT_NEEDED_TO_RUN.matcher(dependency).find())
                            .flatMap(dependency ->
                                    ARTIFACT.matcher(dependency).results().limit(1))
                            .forEach(artifact -> libraries.add(artifact.group(1)));
                }
            }
            return libraries;
        } catch (IOException unreadable) {
            return List.of(); // the class is still named
        }
    }
}

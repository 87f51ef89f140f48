package eeg.generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Writes the interface {@code CspSetters} for a stage {@code Csp} that says it implements one.
 *
 * <p>One generic interface could not serve all stages. Its methods would return {@code Stage} in the class file, where
 * compiled programs look for a {@code with} that returns {@code Csp}.
 */
@SupportedAnnotationTypes("*")
public final class StageSetters extends AbstractProcessor {
    private static final String SOURCE = """
            package PACKAGE;

            import eeg.api.stage.Settings;
            import eeg.api.stage.Stage;

            /** The ways to set the parameters of {@link STAGE}. Each gives a new stage. The build writes this file. */
            public sealed interface STAGESetters extends Stage permits STAGE {
                /** This stage with a parameter set by name, as {@link Settings#with(String, Object)} takes it. */
                default STAGE with(String name, Object value) {
                    return new STAGE(settings().with(name, value));
                }
            }
            """;

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        ElementFilter.typesIn(round.getRootElements()).stream()
                .filter(StageSetters::asksForSetters)
                .forEach(this::write);
        return false;
    }

    private static boolean asksForSetters(TypeElement type) {
        return type.getInterfaces().stream()
                .anyMatch(face -> face.toString().endsWith(type.getSimpleName() + "Setters"));
    }

    private void write(TypeElement stage) {
        String source = SOURCE.replace(
                        "PACKAGE",
                        processingEnv.getElementUtils().getPackageOf(stage).getQualifiedName())
                .replace("STAGE", stage.getSimpleName());
        try (Writer file = processingEnv
                .getFiler()
                .createSourceFile(stage.getQualifiedName() + "Setters", stage)
                .openWriter()) {
            file.write(source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

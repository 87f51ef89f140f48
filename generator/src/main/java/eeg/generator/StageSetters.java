package eeg.generator;

import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Writes the interface {@code CspSetters} for a stage {@code Csp} that says it implements one: {@code with}, and a
 * typed setter for each parameter, such as {@code pairs(int)}.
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
            SETTERS}
            """;

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Set<TypeElement> types = ElementFilter.typesIn(round.getRootElements());
        DescriptorReader reader = new DescriptorReader(Trees.instance(processingEnv), types);
        for (TypeElement type : types) {
            try {
                if (asksForSetters(type)) {
                    write(type, reader.parametersOf(type));
                }
            } catch (IllegalArgumentException e) {
                processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, "No setters: " + e.getMessage(), type);
            }
        }
        return false;
    }

    private static boolean asksForSetters(TypeElement type) {
        return type.getInterfaces().stream()
                .anyMatch(face -> face.toString().endsWith(type.getSimpleName() + "Setters"));
    }

    private void write(TypeElement stage, List<DeclaredParameter> parameters) {
        String source = SOURCE.replace(
                        "SETTERS",
                        parameters.stream().map(DeclaredParameter::source).collect(Collectors.joining()))
                .replace(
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

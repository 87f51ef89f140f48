package eeg.checks;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.GeneralCodingRules;
import eeg.api.read.DataSource;
import eeg.api.read.RecordingReader;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rules that hold the architecture. docs/architecture.md gives the reason for each. */
public enum Rule {
    LAYERS,
    ENGINE_ROOMS,
    PROVIDERS_ARE_INDEPENDENT,
    SOLVERS_KNOW_NO_METHOD,
    BENCH_KNOWS_NO_PROVIDER,
    BENCH_ROOMS,
    CLI_KNOWS_NO_METHOD,
    CLI_ROOMS,
    LIBRARIES_STAY_BEHIND_THEIR_MODULE,
    NO_PACKAGE_CYCLES,
    LIBRARY_IS_SILENT,
    NO_JAVA_SERIALIZATION;

    private static final String[] METHODS = {
        "eeg.preprocess..", "eeg.spatial..", "eeg.dynamics..", "eeg.evoked..", "eeg.classify.."
    };
    private static final String[] PROVIDERS =
            Stream.concat(Stream.of(METHODS), Stream.of("eeg.io..")).toArray(String[]::new);

    /** The libraries that each module may use. A new library needs a line here. */
    private static final Map<String, List<String>> LIBRARIES = Map.ofEntries(
            Map.entry("eeg.math..", List.of("org.ojalgo..", "jdk.incubator.vector..")),
            Map.entry("eeg.api..", List.of()),
            Map.entry("eeg.testkit..", List.of("org.junit..")),
            Map.entry("eeg.io..", List.of("io.jhdf..", "de.siegmar.fastcsv..", "com.fasterxml.jackson.core..")),
            Map.entry("eeg.preprocess..", List.of("org.jtransforms..", "org.visnow.jlargearrays..")),
            Map.entry("eeg.spatial..", List.of()),
            Map.entry("eeg.dynamics..", List.of("org.jtransforms..", "org.visnow.jlargearrays..")),
            Map.entry("eeg.evoked..", List.of()),
            Map.entry("eeg.classify..", List.of()),
            Map.entry("eeg.bench..", List.of("org.apache.commons.math3..", "com.fasterxml.jackson.core..")),
            Map.entry("eeg.cli..", List.of("picocli..", "com.fasterxml.jackson.core..")));

    public void check(JavaClasses classes) {
        parts().forEach(part -> part.because("of the rule " + this + " in docs/architecture.md")
                .allowEmptyShould(true)
                .check(classes));
    }

    private Stream<ArchRule> parts() {
        return switch (this) {
            case LAYERS ->
                Stream.of(
                        usesOnly("eeg.math.."),
                        usesOnly("eeg.api..", "eeg.math.."),
                        usesOnly("eeg.testkit..", "eeg.api..", "eeg.math.."),
                        noClasses()
                                .that()
                                .resideOutsideOfPackages("eeg.bench..", "eeg.cli..")
                                .should()
                                .dependOnClassesThat()
                                .resideInAPackage("eeg.bench.."),
                        noClasses()
                                .that()
                                .resideOutsideOfPackage("eeg.cli..")
                                .should()
                                .dependOnClassesThat()
                                .resideInAPackage("eeg.cli.."));
            case ENGINE_ROOMS ->
                storeys(
                        "eeg.api",
                        "data",
                        "syntax files",
                        "stage read",
                        "plan",
                        "text plugin cut",
                        "fit",
                        "live",
                        "",
                        "evaluate",
                        "audit");
            case PROVIDERS_ARE_INDEPENDENT ->
                Stream.of(PROVIDERS).map(module -> usesOnly(module, "eeg.api..", "eeg.math.."));
            case SOLVERS_KNOW_NO_METHOD ->
                Stream.of("filter", "covariance", "scatter", "l1")
                        .map(room -> usesOnly(
                                "eeg.spatial." + room,
                                "eeg.spatial.filter",
                                "eeg.api.data",
                                "eeg.api.stage",
                                "eeg.math"));
            case BENCH_KNOWS_NO_PROVIDER -> Stream.of(usesOnly("eeg.bench..", "eeg.api..", "eeg.math.."));
            case BENCH_ROOMS ->
                storeys(
                        "eeg.bench",
                        "metric artefact",
                        "files stats contaminate simulate",
                        "design",
                        "folds",
                        "audit",
                        "run",
                        "store",
                        "",
                        "output",
                        "report",
                        "study html");
            case CLI_ROOMS -> storeys("eeg.cli", "option print scaffold", "input", "command", "");
            case CLI_KNOWS_NO_METHOD ->
                Stream.of(noClasses()
                        .that()
                        .resideInAPackage("eeg.cli..")
                        .should()
                        .dependOnClassesThat(resideInAnyPackage(METHODS)
                                .or(resideInAPackage("eeg.io..")
                                        .and(assignableTo(RecordingReader.class).or(assignableTo(DataSource.class))))));
            case LIBRARIES_STAY_BEHIND_THEIR_MODULE ->
                LIBRARIES.keySet().stream()
                        .map(module -> noClasses()
                                .that()
                                .resideInAPackage(module)
                                .should()
                                .dependOnClassesThat(resideOutsideOfPackages(
                                                "",
                                                "java..",
                                                "javax..",
                                                "org.w3c..",
                                                "org.xml..",
                                                "org.jspecify..",
                                                "eeg..")
                                        .and(resideOutsideOfPackages(
                                                LIBRARIES.get(module).toArray(String[]::new)))));
            case NO_PACKAGE_CYCLES ->
                Stream.of(slices().matching("eeg.(**)").should().beFreeOfCycles());
            case LIBRARY_IS_SILENT ->
                Stream.of(
                        noClasses()
                                .that()
                                .resideOutsideOfPackage("eeg.cli..")
                                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS),
                        noClasses()
                                .that()
                                .resideOutsideOfPackage("eeg.cli..")
                                .should()
                                .callMethod(System.class, "exit", int.class),
                        GeneralCodingRules.NO_CLASSES_SHOULD_USE_JAVA_UTIL_LOGGING);
            case NO_JAVA_SERIALIZATION ->
                Stream.of(noClasses()
                        .should()
                        .dependOnClassesThat()
                        .belongToAnyOf(ObjectInputStream.class, ObjectOutputStream.class));
        };
    }

    /**
     * The packages of a module from the bottom up, those of one storey separated by blanks, and "" for the module's own
     * package. Each may use only those on lower storeys, and a package that is on none may not exist.
     */
    private static Stream<ArchRule> storeys(String module, String... storeys) {
        List<ArchRule> rules = new ArrayList<>();
        List<String> below = new ArrayList<>();
        for (String storey : storeys) {
            List<String> rooms = Stream.of(storey.split(" "))
                    .map(room -> room.isEmpty() ? module : module + "." + room + "..")
                    .toList();
            for (String room : rooms) {
                rules.add(noClasses()
                        .that()
                        .resideInAPackage(room)
                        .should()
                        .dependOnClassesThat(resideInAPackage(module + "..")
                                .and(resideOutsideOfPackages(room))
                                .and(resideOutsideOfPackages(below.toArray(String[]::new)))));
            }
            below.addAll(rooms);
        }
        rules.add(classes()
                .that()
                .resideInAPackage(module + "..")
                .should()
                .resideInAnyPackage(below.toArray(String[]::new)));
        return rules.stream();
    }

    /** Of this project's modules, one may use only itself and those named. */
    private static ArchRule usesOnly(String module, String... others) {
        return noClasses()
                .that()
                .resideInAPackage(module)
                .should()
                .dependOnClassesThat(resideInAPackage("eeg..")
                        .and(resideOutsideOfPackages(module))
                        .and(resideOutsideOfPackages(others)));
    }
}

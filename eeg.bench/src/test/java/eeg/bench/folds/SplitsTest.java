package eeg.bench.folds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.Dataset;
import eeg.api.Registry;
import eeg.api.audit.Design;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.evaluate.Fold;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import eeg.bench.design.TrialWindow;
import eeg.bench.stats.TestedTrial;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SplitsTest {
    private static final Layout LAYOUT = Layout.eeg(List.of("C3"), 10);

    /** Runs of noise, each given as the letters of its trials, which start a second apart. */
    private static Design design(Classes classes, String... orders) {
        SplittableRandom random = new SplittableRandom(1);
        List<Recording> runs = new ArrayList<>();
        for (String order : orders) {
            List<Event> events = IntStream.range(0, order.length())
                    .mapToObj(i -> Event.of(i, 1, order.substring(i, i + 1)))
                    .toList();
            Matrix noise = Matrix.generate(1, 10 * order.length(), (c, t) -> random.nextDouble());
            runs.add(Recording.of("run" + runs.size(), LAYOUT, noise, events));
        }
        return new Design("s", runs, Dataset.of("s", runs, classes));
    }

    private static Design design(String... orders) {
        return design(Classes.parse("a,b"), orders);
    }

    private static FoldRule rule(String text) {
        return FoldRule.parse(text, Registry.standard());
    }

    /** Each fold as a letter for each trial: t if it is tested, . if it trains, and _ if it does neither. */
    private static List<String> folds(String rule, Design design) {
        return Splits.of(rule(rule), design, new Seed(0)).stream()
                .map(split -> IntStream.range(0, design.trials().size())
                        .mapToObj(i ->
                                split.tests().test(i) ? "t" : split.trains().test(i) ? "." : "_")
                        .collect(Collectors.joining()))
                .toList();
    }

    @Test
    void eachSchemeDividesAsItSays() {
        Design three = design("ab", "abb", "ba");
        assertThat(folds("runs", three)).containsExactly("tt.....", "..ttt..", ".....tt");
        assertThat(folds("halves", three)).containsExactly(".....tt");
        assertThat(folds("blocks:3", three)).containsExactly("ttt....", "...tt..", ".....tt");
        assertThat(folds("subjects:2", three)).containsExactly("....ttt");
        assertThat(folds("groups:2", three)).containsExactly("tttt...", "....ttt");
    }

    @Test
    void groupsPairTheStretchesOfTheClassesInTime() {
        assertThat(folds("groups", design("aaaaaabbbbbb".repeat(2))))
                .containsExactly("t".repeat(12) + ".".repeat(12), ".".repeat(12) + "t".repeat(12));
        assertThatThrownBy(() -> folds("groups", design("a".repeat(12) + "b".repeat(12))))
                .hasMessageContaining("one block");
    }

    @Test
    void shufflesKeepEachRunsClasses() {
        Design design = design("aaab", "abbb");
        Set<String> seen = IntStream.range(0, 200)
                .mapToObj(seed -> Arrays.toString(LabelShuffle.of(design, rule("2x2"), new Seed(seed))))
                .collect(Collectors.toSet());
        assertThat(seen).hasSize(16).contains("[1, 0, 0, 0, 1, 1, 1, 0]");
    }

    @Test
    void theDefaultFollowsTheDesign() {
        Function<Design, String> chosen = design -> SafeFolds.of(design).rule().toString();
        String a = "a".repeat(10);
        String b = "b".repeat(10);
        assertThat(chosen.apply(design("abbaabab".repeat(3), "baababba".repeat(3))))
                .isEqualTo("5x5");
        assertThat(chosen.apply(design(a, b, a, b))).isEqualTo("groups:5");
        assertThat(chosen.apply(design(a + b + a + b))).isEqualTo("groups:5");
        assertThat(chosen.apply(design("aaaabaaaaa".repeat(2), "bbbbabbbbb".repeat(2))))
                .isEqualTo("runs");
        assertThat(chosen.apply(design(a, b))).isEqualTo("5x5");
    }

    private static Design of(List<Recording> runs) {
        return new Design("s", runs, Dataset.of("s", runs, Classes.parse("a,b")));
    }

    @Test
    void sessionsAndGivenPartsStayWhole() {
        List<Recording> runs = design("a".repeat(8), "a".repeat(8), "b".repeat(8), "a".repeat(8), "b".repeat(8))
                .runs();
        Design days = of(IntStream.range(0, 5)
                .mapToObj(r -> runs.get(r).inSession("day" + Math.max(1, r)))
                .toList());
        assertThat(folds("sessions", days)).hasSize(4).startsWith("t".repeat(16) + ".".repeat(24));
        assertThat(SafeFolds.of(days).rule()).hasToString("sessions");

        Recording run = design("abab").runs().get(0);
        Design parts = of(List.of(run.withEvents(run.events().stream()
                .map(event -> event.in(event.onset() < 3 ? Event.Part.TRAIN : Event.Part.TEST))
                .toList())));
        assertThat(folds("split", parts)).containsExactly("...t");
    }

    @Test
    void foldsThatCannotTrainEveryClassAreNotTaken() {
        assertThat(SafeFolds.trainingEveryClass(rule("runs"), design("aabb", "aabb")))
                .hasSize(2);
        assertThat(SafeFolds.trainingEveryClass(rule("runs"), design("aabb", "aab")))
                .isEmpty();
        assertThat(folds("blocks:4", design("abab"))).hasSize(4);
        assertThatThrownBy(() -> folds("subjects:2", design("abab"))).hasMessageContaining("too few");
        assertThatThrownBy(() -> folds("1x3", design("abab"))).hasMessageContaining("too few for 3 folds");
        assertThat(rule("subjects")).hasToString("subjects");
    }

    @Test
    void windowsThatOverlapATestTrialDoNotTrainUnlessTooFewAreLeft() {
        SplittableRandom random = new SplittableRandom(1);
        Matrix noise = Matrix.generate(1, 2500, (c, t) -> random.nextDouble());
        List<Matrix> windows = IntStream.range(0, 24)
                .mapToObj(i -> noise.columnRange(100 * i, 100 * i + 200))
                .toList();
        Design sliding = of(List.of(Recording.ofTrials(
                "run", LAYOUT, windows, List.of("aaaaaabbbbbb".repeat(2).split("")))));
        assertThat(folds("groups", sliding)).startsWith("t".repeat(12) + "_" + ".".repeat(11));
        assertThat(folds("1x2", sliding)).noneMatch(fold -> fold.contains("_"));
    }

    @Test
    void fewStretchesCountAsFewTrialsOnlyWhereFoldsKeepThemWhole() {
        Design four = design("aaaaaabbbbbb".repeat(2));
        List<TestedTrial> right = IntStream.range(0, 24)
                .mapToObj(i -> new TestedTrial(0, 0, i, i / 6 % 2, new double[] {1 - i / 6 % 2, i / 6 % 2}))
                .toList();
        BiFunction<String, Double, Integer> count = (rule, seconds) -> IndependentTrials.of(
                four,
                new TrialWindow(0, seconds),
                Splits.of(rule(rule), four, new Seed(0)).get(0),
                right);
        assertThat(count.apply("groups", 1.0)).isEqualTo(4);
        assertThat(count.apply("1x2", 1.0)).isEqualTo(24);
        assertThat(count.apply("1x2", 2.0)).isEqualTo(12);
    }

    private record Careless(List<Fold> given) implements FoldScheme {
        @Override
        public Settings settings() {
            return Descriptor.of("careless", "Gives any folds", settings -> this)
                    .defaults();
        }

        @Override
        public List<Fold> folds(Dataset trials, int[] groupOf, Seed seed) {
            return given;
        }
    }

    @Test
    void aSchemeThatLeaksIsRefused() {
        Fold sound = new Fold(i -> i < 2, i -> i >= 2);
        Function<List<Fold>, List<Split>> use =
                given -> Splits.of(FoldRule.of(new Careless(given)), design("abab"), new Seed(0));
        assertThatThrownBy(() -> use.apply(List.of(new Fold(i -> true, i -> i == 3))))
                .hasMessageContaining("trains on a trial");
        assertThatThrownBy(() -> use.apply(List.of(sound, sound))).hasMessageContaining("twice");
    }
}

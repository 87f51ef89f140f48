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
import eeg.api.stage.Seed;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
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
}

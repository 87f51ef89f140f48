package eeg.bench;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.audit.Finding;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.bench.stats.Chance;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * How often the audit is wrong, on simulated designs. It runs one of each kind, and {@code -Daudit.designs=N} runs so
 * many and prints the table of docs/audit.md.
 */
class AuditRatesTest {
    private static final int DESIGNS = Integer.getInteger("audit.designs", 1);

    /** This gives accuracies around 0.8. */
    private static final double EFFECT = 0.4;

    private record Kind(String name, Function<MadeUp, List<Recording>> runs) {}

    private static String mixed(MadeUp source, int run, int a, int b) {
        return MadeUp.shuffled(source.seed() * 7 + run, a, b);
    }

    private static final List<Kind> SOUND = List.of(
            new Kind("random order", m -> m.runs(mixed(m, 0, 30, 30))),
            new Kind(
                    "random order, 3 runs", m -> m.runs(mixed(m, 0, 10, 10), mixed(m, 1, 10, 10), mixed(m, 2, 10, 10))),
            new Kind("in turn", m -> m.runs(MadeUp.blocks(60, 1))),
            new Kind("20 to 60 trials", m -> m.runs(mixed(m, 0, 20, 60))),
            new Kind("overlapping oddball", m -> m.spaced(1).runs(mixed(m, 0, 120, 30))),
            new Kind(
                    "ready-cut",
                    m -> List.of(MadeUp.cut(m.runs(mixed(m, 0, 30, 30)).get(0)))),
            new Kind(
                    "ready-cut, sorted by class",
                    m -> List.of(MadeUp.sorted(m.runs(mixed(m, 0, 30, 30)).get(0)))),
            new Kind("16 blocks of 4", m -> m.runs(MadeUp.blocks(16, 4))),
            new Kind("8 blocks of 8", m -> m.runs(MadeUp.blocks(8, 8))),
            new Kind("8 runs of one class", m -> m.runs(MadeUp.blocks(8, 8).split("(?<=a)(?=b)|(?<=b)(?=a)"))));

    private static final List<Kind> CONFOUNDED = List.of(
            new Kind("2 blocks of 30", m -> m.runs(MadeUp.blocks(2, 30))),
            new Kind(
                    "2 blocks of 30, ready-cut",
                    m -> List.of(MadeUp.cut(m.runs(MadeUp.blocks(2, 30)).get(0)))),
            new Kind("4 blocks of 15", m -> m.runs(MadeUp.blocks(4, 15))),
            new Kind("6 blocks of 10", m -> m.runs(MadeUp.blocks(6, 10))),
            new Kind("16 blocks of 4", m -> m.runs(MadeUp.blocks(16, 4))),
            new Kind("6 runs of one class", m -> m.runs(MadeUp.blocks(6, 10).split("(?<=a)(?=b)|(?<=b)(?=a)"))),
            new Kind("2 runs, 9 to 1", m -> m.runs(mixed(m, 0, 27, 3), mixed(m, 1, 3, 27))));

    private static List<Result> results(Evaluation evaluation, Kind kind, MadeUp like) {
        return IntStream.range(0, DESIGNS)
                .mapToObj(i -> new MadeUp(
                        like.seed() + 1000L * kind.name().hashCode() + i,
                        like.effect(),
                        like.drift(),
                        like.shift(),
                        like.spacing()))
                .map(source -> evaluation
                        .run(List.of(Subject.of("s", kind.runs().apply(source))))
                        .get(0))
                .toList();
    }

    private static long stars(List<Result> results) {
        return results.stream()
                .filter(result -> result.scores().isAboveChance())
                .count();
    }

    private static long found(List<Result> results, Finding.Severity severity) {
        return results.stream()
                .filter(result -> result.findings().stream().anyMatch(finding -> finding.severity() == severity))
                .count();
    }

    private static void print(Object... cells) {
        if (DESIGNS > 1) {
            System.out.println(Stream.of(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |")));
        }
    }

    @Test
    void soundDesignsAreLeftAlone() {
        print("Sound design", "False stars", "True stars", "Invalid", "Caution");
        long falseStars = 0;
        long invalid = 0;
        for (Kind kind : SOUND) {
            List<Result> without =
                    results(MadeUp.BASE, kind, MadeUp.noise(0).drifting(0.1).shifting(0.05));
            List<Result> with = results(
                    MadeUp.BASE,
                    kind,
                    MadeUp.noise(500).drifting(0.1).shifting(0.05).withEffect(EFFECT));
            List<Result> all = Stream.concat(without.stream(), with.stream()).toList();
            print(
                    kind.name(),
                    stars(without),
                    stars(with),
                    found(all, Finding.Severity.INVALID),
                    found(all, Finding.Severity.CAUTION));
            falseStars += stars(without);
            invalid += found(all, Finding.Severity.INVALID);
        }
        assertThat(falseStars).isLessThanOrEqualTo(2 + DESIGNS * SOUND.size() / 10);
        assertThat(invalid).isLessThanOrEqualTo(DESIGNS * SOUND.size() / 25);
    }

    @Test
    void confoundedDesignsLoseTheirStars() {
        print("No effect, shuffled folds", "Stars without the audit", "With it");
        Evaluation shuffled = MadeUp.BASE.with(Scheme.repeated(2, 5));
        long falseStars = 0;
        for (Kind kind : CONFOUNDED) {
            List<Result> results =
                    results(shuffled, kind, MadeUp.noise(0).drifting(0.4).shifting(0.15));
            long naive = results.stream()
                    .map(Result::scores)
                    .filter(scores -> new Chance(0.5, scores.trials()).isBeatenBy(scores.accuracy()))
                    .count();
            print(kind.name(), naive, stars(results));
            falseStars += stars(results);
        }
        assertThat(falseStars).isLessThanOrEqualTo(2 + DESIGNS * CONFOUNDED.size() / 5);
    }
}

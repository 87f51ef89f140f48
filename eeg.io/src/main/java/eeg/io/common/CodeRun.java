package eeg.io.common;

import eeg.api.data.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Samples in a row at which a trigger line or a column of markers holds one value.
 *
 * @param from the first of them
 */
public record CodeRun(String label, int from, int count) {
    /** The most of its time that a line with brief pulses spends away from its rest. */
    private static final double PULSES = 0.1;

    public int end() {
        return from + count;
    }

    /** Whether this is the 0 of a line at rest. */
    public boolean isZero() {
        return label.equals("0");
    }

    /**
     * The runs without the codes that a line shows in passing. The bits of a port do not switch together, so 0, 1, 3, 3,
     * 2, 0 is a single 3, which starts with its first bit. A code of one sample with no held code beside it stays. A
     * resting code other than 0 is left out too.
     */
    public static List<CodeRun> settled(List<CodeRun> runs, Consumer<String> notes) {
        List<CodeRun> kept = new ArrayList<>();
        Set<String> passed = new TreeSet<>();
        for (int i = 0; i < runs.size(); i++) {
            CodeRun run = runs.get(i);
            CodeRun rest = new CodeRun("0", 0, 0);
            CodeRun before = i > 0 && runs.get(i - 1).end() == run.from ? runs.get(i - 1) : rest;
            CodeRun after = i + 1 < runs.size() && runs.get(i + 1).from == run.end() ? runs.get(i + 1) : rest;
            if (run.count != 1
                    || !run.isCode()
                    || before.label.equals(after.label)
                    || !(before.isHeldCode() || after.isHeldCode())) {
                kept.add(run);
                continue;
            }
            passed.add(run.label);
            if (after.isHeldCode()) {
                kept.add(new CodeRun(after.label, run.from, after.count + 1));
                i++;
            }
        }
        if (!passed.isEmpty()) {
            notes.accept(
                    "codes that last one sample, on the way to or from another, are no events: " + Text.list(passed));
        }
        return withoutRest(kept, notes);
    }

    /** Some ports rest at 255 or -1, and BioSemi's at 65280 if its upper pins are open. A return to that is no event. */
    private static List<CodeRun> withoutRest(List<CodeRun> runs, Consumer<String> notes) {
        if (runs.size() < 4 || !runs.get(0).isHeldCode() || runs.stream().anyMatch(CodeRun::isZero)) {
            return runs;
        }
        String rest = runs.get(0).label;
        List<CodeRun> pulses =
                runs.stream().filter(run -> !run.label.equals(rest)).toList();
        long all = runs.stream().mapToLong(CodeRun::count).sum();
        boolean unbroken = all == runs.get(runs.size() - 1).end() - runs.get(0).from;
        if (!unbroken || pulses.stream().mapToLong(CodeRun::count).sum() > PULSES * all) {
            return runs;
        }
        notes.accept("the markers rest at " + rest + ", so a return to that code is no event");
        return pulses;
    }

    private boolean isCode() {
        return !isZero() && Numbers.parse(label) % 1 == 0;
    }

    private boolean isHeldCode() {
        return count > 1 && isCode();
    }
}

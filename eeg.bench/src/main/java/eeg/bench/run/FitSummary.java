package eeg.bench.run;

import eeg.api.data.Note;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the fits of all folds reported.
 *
 * @param notes each with the number of folds that had it
 * @param choices for each open parameter, the values chosen, each with the number of folds that chose it
 * @param zeros the mean share of the first spatial filters' weights that are zero
 * @param channelUse for each channel, the share of the folds in which a filter gave it a weight
 */
public record FitSummary(
        int folds,
        Map<Note, Integer> notes,
        Map<String, Map<String, Integer>> choices,
        double zeros,
        Map<String, Double> channelUse,
        double meanSeconds) {

    static FitSummary of(List<FoldOutcome> folds) {
        Map<Note, Integer> notes = new LinkedHashMap<>();
        Map<String, Map<String, Integer>> choices = new LinkedHashMap<>();
        Map<String, Double> use = new LinkedHashMap<>();
        for (FoldOutcome fold : folds) {
            fold.notes().forEach(note -> notes.merge(note, 1, Integer::sum));
            fold.choices()
                    .forEach((name, value) -> choices.computeIfAbsent(name, unused -> new LinkedHashMap<>())
                            .merge(value, 1, Integer::sum));
            FilterUse filters = fold.filterUse();
            for (int j = 0; j < filters.channels().size(); j++) {
                use.merge(filters.channels().get(j), filters.used().get(j) ? 1.0 : 0.0, Double::sum);
            }
        }
        choices.replaceAll((name, counts) -> Collections.unmodifiableMap(counts));
        use.replaceAll((channel, sum) -> sum / folds.size());
        return new FitSummary(
                folds.size(),
                notes,
                choices,
                folds.stream()
                        .mapToDouble(fold -> fold.filterUse().zeros())
                        .average()
                        .orElse(0),
                use,
                folds.stream().mapToDouble(FoldOutcome::fitSeconds).average().orElse(0));
    }
}

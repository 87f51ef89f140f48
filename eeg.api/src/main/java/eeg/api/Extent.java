package eeg.api;

import eeg.api.data.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The stretch of a run that a cue's windows cover, from the first sample's time to the last one's. */
record Extent(Cue cue, double first, double last) {

    static List<Extent> of(Dataset data, List<Intake> intakes) {
        List<List<Optional<Trial>>> cuts = intakes.stream().map(data::cut).toList();
        List<Extent> extents = new ArrayList<>();
        for (int i = 0; i < data.size(); i++) {
            Cue cue = data.cues().get(i);
            double first = Double.POSITIVE_INFINITY;
            double last = Double.NEGATIVE_INFINITY;
            for (List<Optional<Trial>> cut : cuts) {
                if (cut.get(i).isPresent()) {
                    Trial trial = cut.get(i).get();
                    double rate = trial.layout().rate();
                    double start = Math.rint(cue.event().onset() * rate) / rate + trial.start();
                    first = Math.min(first, start);
                    // A quarter of a sample absorbs rounding without reaching the next sample.
                    last = Math.max(last, start + (trial.samples() - 0.75) / rate);
                }
            }
            extents.add(new Extent(cue, first, last));
        }
        return extents;
    }

    boolean overlapsAny(List<Extent> others) {
        for (Extent other : others) {
            if (first <= other.last && other.first <= last && cue.sharesRunWith(other.cue)) {
                return true;
            }
        }
        return false;
    }
}

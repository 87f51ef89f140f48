package eeg.api.stage;

import eeg.api.data.Trials;

/** A method that learns weighted sums of the channels. The pipeline applies, saves and draws them. */
public interface SpatialFilter extends Stage {
    /** Learns the filters from training trials. */
    Filters fit(Trials training, Context context);
}

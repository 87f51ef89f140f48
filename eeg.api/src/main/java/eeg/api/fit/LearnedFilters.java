package eeg.api.fit;

import eeg.api.data.Layout;
import eeg.api.stage.Filters;
import eeg.api.stage.Stage;

/** The filters that a spatial stage learned, and the channels that their weights refer to. */
public record LearnedFilters(Stage stage, Layout layout, Filters filters) {}

package eeg.api.cut;

import eeg.api.data.Note;
import eeg.api.data.Trials;
import java.util.List;

/**
 * What cutting hands to a fit, for one branch of a pipeline.
 *
 * @param recipe how the trials were made, so that a model can make new ones alike
 * @param notes what reading, preprocessing and cutting had to report
 */
public record CutTrials(CutRecipe recipe, Trials trials, List<Note> notes) {}

package eeg.api.fit;

import eeg.api.data.Note;
import java.util.List;
import java.util.Map;

/**
 * What a fit has to say besides what it learned.
 *
 * @param choices the value chosen for each open parameter
 * @param seconds the time that the stages took to fit
 */
public record FitReport(List<Note> notes, Map<String, String> choices, double seconds) {}

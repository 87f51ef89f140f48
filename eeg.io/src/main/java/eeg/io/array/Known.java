package eeg.io.array;

import eeg.api.data.Channel;
import java.util.List;
import java.util.Optional;

/** What the description of a published data set says and its file does not. */
record Known(String title, double rate, String unit, List<String> channels) {
    /** BCI Competition II, told by the names and the exact shapes of its variables. */
    static Optional<Known> of(Variables variables) {
        String shape = variables.get("x_train").describe();
        return Optional.ofNullable(
                switch (shape) {
                    case "1152 x 3 x 140" ->
                        new Known("BCI Competition II set III", 128, "", List.of("C3", "Cz", "C4"));
                    case "50 x 28 x 316" -> new Known("BCI Competition II set IV", 100, Channel.MICROVOLTS, List.of());
                    case "500 x 28 x 316" ->
                        new Known("BCI Competition II set IV", 1000, Channel.MICROVOLTS, List.of());
                    default -> null;
                });
    }
}

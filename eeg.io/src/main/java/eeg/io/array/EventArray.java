package eeg.io.array;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.io.common.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** MNE's array of events: a row of three whole numbers for each, with the sample first and the code last. */
public record EventArray(List<Double> samples, List<String> labels) {
    static Optional<EventArray> of(Value value) {
        if (!(value instanceof Value.Numeric array) || array.shape().size() != 2 || array.size(1) != 3) {
            return Optional.empty();
        }
        double[] numbers = array.toArray();
        if (!Arrays.stream(numbers).allMatch(number -> Double.isFinite(number) && number == Math.rint(number))) {
            return Optional.empty();
        }
        int rows = array.size(0);
        int rowStep = array.columnMajor() ? 1 : 3;
        int lastColumn = array.columnMajor() ? 2 * rows : 2;
        return Optional.of(new EventArray(
                IntStream.range(0, rows).mapToObj(r -> numbers[r * rowStep]).toList(),
                IntStream.range(0, rows)
                        .mapToObj(r -> Numbers.label(numbers[r * rowStep + lastColumn]))
                        .toList()));
    }

    /** The events of a file that holds this array alone, or under the name {@code events}. */
    public static EventArray in(Value.Struct file) {
        String name = file.names().size() == 1 ? file.names().iterator().next() : "events";
        return of(file.field(name))
                .orElseThrow(() -> new InputException(
                        "it is no array of events as MNE has them (events x 3: sample, 0, code). " + new Variables(file)
                                + " Save such an array, or a table with the columns 'onset' and 'label'."));
    }

    public List<Event> events(double rate) {
        return IntStream.range(0, samples.size())
                .mapToObj(i -> Event.at(samples.get(i) / rate, labels.get(i)))
                .toList();
    }
}

import eeg.api.data.Recording;
import eeg.bench.simulate.Simulation;
import eeg.io.Exports;
import java.nio.file.Path;
import java.util.List;

/** Writes three simulated runs into a folder, with the rate, the labels and the run numbers of PhysioNet's. */
class SimulateRuns {
    public static void main(String[] arguments) {
        List<Recording> runs = Simulation.standard().withRate(160).withRuns(3).runs("someone");
        for (int i = 0; i < runs.size(); i++) {
            Recording run = runs.get(i);
            Exports.recording(
                    run.withEvents(run.events().stream()
                            .map(event -> event.labelled(event.label().replace("left", "T1").replace("right", "T2")))
                            .toList()),
                    Path.of(arguments[0], "R%02d.edf".formatted(4 * (i + 1))));
        }
    }
}

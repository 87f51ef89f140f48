import eeg.api.Pipeline;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.bench.Evaluation;
import eeg.bench.Result;
import eeg.bench.contaminate.Contamination;
import eeg.bench.simulate.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The grid on simulated subjects from which the defaults of low-rank are chosen. See docs/dynamics.md. */
public final class LowRankDefaults {
    private static final String FRONT = "channels(motor) | bandpass(8,30) | epoch(0.5,3) | ";
    private static final String CSP = "csp | logvar | lda";

    public static void main(String[] arguments) {
        Simulation simulation = Simulation.standard().withRuns(2).withTrialsPerRun(40);
        List<Subject> training = new ArrayList<>();
        List<Subject> test = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            List<Recording> runs = simulation.runs("S" + i);
            training.add(Subject.of("S" + i, runs.subList(0, 1)));
            test.add(Subject.of("S" + i, runs.subList(1, 2)));
        }
        Evaluation evaluation = Evaluation.of(simulation.classes()).with("csp", Pipeline.parse(FRONT + CSP));
        for (String domain : List.of("fourier", "time")) {
            for (String weight : List.of("2", "3", "10")) {
                for (String beta : List.of("0.3", "1", "10", "100")) {
                    String stage = "low-rank(" + weight + "," + beta + "," + domain + ")";
                    evaluation = evaluation.with(stage, Pipeline.parse(FRONT + stage + " | " + CSP));
                }
            }
        }
        List<Result> clean = evaluation.run(training, test);
        List<Result> pops = evaluation.with(Contamination.parse("pops")).run(training, test);
        System.out.println("clean  pops");
        for (int i = 0; i < clean.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%.3f  %.3f  %s%n",
                    clean.get(i).scores().accuracy(),
                    pops.get(i).scores().accuracy(),
                    clean.get(i).name());
        }
    }
}

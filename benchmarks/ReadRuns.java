import eeg.api.data.Segment;
import eeg.io.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Prints the median seconds of reading the named files whole, and the sum of |samples|: {@code compare read}. */
final class ReadRuns {
    public static void main(String[] files) {
        Inputs inputs = Inputs.standard();
        List<double[]> channels = new ArrayList<>();
        double[] seconds = new double[7];
        for (int pass = 0; pass < seconds.length; pass++) {
            channels.clear();
            long start = System.nanoTime();
            for (String file : files) {
                for (Segment segment : inputs.read(Path.of(file)).segments()) {
                    int[] all = IntStream.range(0, segment.signal().channels()).toArray();
                    channels.addAll(List.of(segment.signal().read(all)));
                }
            }
            seconds[pass] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        double sum = channels.stream().flatMapToDouble(Arrays::stream).map(Math::abs).sum();
        System.out.println(seconds[seconds.length / 2] + " " + sum);
    }
}

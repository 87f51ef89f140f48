package eeg.preprocess;

import eeg.api.data.Layout;
import eeg.api.data.Signal;
import eeg.api.stage.Preprocessor;
import eeg.math.Matrix;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The live form of a stage without memory: each block goes through the same code as a whole segment. */
record MemorylessOnline(Layout layout, UnaryOperator<Signal> change) implements Preprocessor.Online {
    @Override
    public double[][] push(double[][] block) {
        return change.apply(Signal.of(Matrix.adopt(block)))
                .read(IntStream.range(0, layout.size()).toArray());
    }
}

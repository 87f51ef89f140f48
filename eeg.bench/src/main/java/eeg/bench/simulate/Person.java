package eeg.bench.simulate;

import eeg.api.data.Position;
import eeg.math.Matrix;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What stays the same in all runs of a subject. A pattern has a weight for each channel.
 *
 * @param motor the pattern of each {@link Movement}'s source
 * @param occipital the patterns of the alpha sources
 * @param background the patterns of the sources of 1/f noise
 * @param mu the frequency of the mu rhythm in Hz
 * @param alpha the frequency of occipital alpha in Hz
 * @param aptitude how strongly this person's rhythms respond, around 1
 * @param response the pattern of the source that responds to stimuli, or no row if there are none
 */
record Person(
        Matrix motor, Matrix occipital, Matrix background, double mu, double alpha, double aptitude, Matrix response) {
    private static final int BACKGROUND_SOURCES = 48;

    static Person draw(List<Position> electrodes, Paradigm paradigm, SplittableRandom random) {
        return new Person(
                patterns(Stream.of(Movement.values()).map(m -> Dipole.near(m.electrode(), random)), electrodes),
                patterns(Stream.of("POO3", "POO4").map(name -> Dipole.near(name, random)), electrodes),
                patterns(IntStream.range(0, BACKGROUND_SOURCES).mapToObj(i -> Dipole.anywhere(random)), electrodes),
                random.nextDouble(9.5, 12.5),
                random.nextDouble(9, 11),
                random.nextDouble(0.75, 1.25),
                paradigm instanceof Paradigm.Stimulation stimulation
                        ? patterns(Stream.of(Dipole.near(stimulation.electrode(), random)), electrodes)
                        : Matrix.zeros(0, electrodes.size()));
    }

    private static Matrix patterns(Stream<Dipole> dipoles, List<Position> electrodes) {
        return Matrix.ofRows(dipoles.map(dipole -> dipole.pattern(electrodes)).toList());
    }
}

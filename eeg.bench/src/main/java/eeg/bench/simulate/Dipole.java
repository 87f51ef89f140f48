package eeg.bench.simulate;

import eeg.api.data.Electrodes;
import eeg.api.data.Position;
import eeg.math.Draws;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A current dipole in a homogeneous sphere of radius 1. A skull blurs a source much as more depth would, so cortical
 * sources lie at about 0.6 of the radius here.
 *
 * @param towards the point of the scalp above the source
 * @param radius the distance from the centre
 * @param moment the direction of the current
 */
record Dipole(Position towards, double radius, Position moment) {
    /** A nearly radial source near an electrode. No two people have it in quite the same place. */
    static Dipole near(String electrode, SplittableRandom random) {
        Position towards = jittered(Electrodes.standard(electrode).orElseThrow(), 0.08, random);
        return new Dipole(towards, random.nextDouble(0.55, 0.65), jittered(towards, 0.25, random));
    }

    /** A source of any orientation, anywhere in the brain. */
    static Dipole anywhere(SplittableRandom random) {
        Position towards =
                new Position(Draws.gaussian(random), Draws.gaussian(random), Math.abs(Draws.gaussian(random)) - 0.1);
        return new Dipole(towards, random.nextDouble(0.3, 0.7), jittered(towards, 1, random));
    }

    private static Position jittered(Position p, double spread, SplittableRandom random) {
        return new Position(
                p.x() + spread * Draws.gaussian(random),
                p.y() + spread * Draws.gaussian(random),
                p.z() + spread * Draws.gaussian(random));
    }

    /** The potential at each electrode against infinity, relative to that just above the same source if radial. */
    double[] pattern(List<Position> electrodes) {
        double peak = new Dipole(towards, radius, towards).potential(towards);
        return electrodes.stream().mapToDouble(e -> potential(e) / peak).toArray();
    }

    /** With d from the source to the electrode e and p the moment: p·(2d/|d|³ + (e + d/|d|) / (|d| + e·d)). */
    private double potential(Position e) {
        double eDotD = 1 - radius * e.cosine(towards);
        double distance = Math.sqrt(2 * eDotD - 1 + radius * radius);
        double pDotE = moment.cosine(e);
        double pDotD = pDotE - radius * moment.cosine(towards);
        return 2 * pDotD / (distance * distance * distance) + (pDotE + pDotD / distance) / (distance + eDotD);
    }
}

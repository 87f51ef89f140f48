package eeg.api.data;

/**
 * Where an electrode sits, as a direction from the centre of the head. The vector is scaled to unit length.
 *
 * @param x towards the right ear
 * @param y towards the nose
 * @param z towards the vertex
 */
public record Position(double x, double y, double z) {
    /** Scales the coordinates, which may be in any unit, onto the unit sphere. */
    public Position {
        double length = Math.sqrt(x * x + y * y + z * z);
        if (!(length > 0) || !Double.isFinite(length)) {
            throw new IllegalArgumentException("a position needs finite coordinates that are not all zero");
        }
        // A vector that is on the sphere already keeps its bits, so a saved position loads unchanged.
        if (Math.abs(length - 1) > 1e-12) {
            x /= length;
            y /= length;
            z /= length;
        }
    }

    /** The cosine of the angle between two positions. */
    public double cosine(Position other) {
        return Math.max(-1, Math.min(1, x * other.x + y * other.y + z * other.z));
    }
}

package eeg.api.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The electrodes of the 10-05 system, constructed on a sphere from their names. Cz is the pole, and Fpz, T7, Oz and T8
 * lie on the equator, so a step of 10 % from the nose to the back of the head is 22.5°.
 */
public final class Electrodes {
    /** The rows from the nasion to the inion, 5 % apart, each with its other spellings. */
    private static final List<String> ROWS = List.of(
            "n",
            "nfp",
            "fp",
            "afp",
            "af",
            "aff faf",
            "f",
            "ffc fft",
            "fc ft",
            "fcc ftt cfc",
            "c t",
            "ccp ttp",
            "cp tp",
            "cpp tpp pcp",
            "p",
            "ppo",
            "po",
            "poo opo",
            "o",
            "oi",
            "i");

    private static final Map<String, String> OLD_NAMES = Map.of("t1", "ft9", "t2", "ft10", "o9", "i1", "o10", "i2");
    private static final Pattern NAME = Pattern.compile("([a-z]+?)(?:z|([1-9]|10)(h?))");
    private static final Pattern WIRE = Pattern.compile("([a-z])\\d+");
    private static final int CENTRAL_ROW = 10;
    private static final double DEGREES_PER_ROW = 11.25;
    private static final double AZIMUTH_PER_ROW = 9;

    private Electrodes() {}

    /** Where a channel of a layout sits: as measured if the file says so, and otherwise by its name. */
    public static Optional<Position> position(Channel channel, Layout layout) {
        return channel.position().or(() -> standard(channel.name()).filter(place -> !isNumbered(channel, layout)));
    }

    /**
     * Whether a name such as "C3" only counts the wires of a bank, as in BioSemi's A1 to D32, and tells no place. That
     * shows in a "C16", which no cap of the 10-05 system has.
     */
    public static boolean isNumbered(Channel channel, Layout layout) {
        Matcher parts = WIRE.matcher(channel.electrode());
        if (!parts.matches()) {
            return false;
        }
        String sixteenth = parts.group(1) + "16";
        return layout.channels().stream()
                .anyMatch(other ->
                        other.name().contains("16") && other.electrode().equals(sixteenth));
    }

    /**
     * The place of a name such as "C3", "FCC4h", "EEG Fp1-Ref" or "C3-A2", or nothing if it is not of the system. The
     * old names T3 to T6, the mastoids M1 and M2 and the ears A1 and A2 are known too.
     */
    public static Optional<Position> standard(String name) {
        String plain = ChannelName.of(name).site();
        return switch (plain) {
            case "a1" -> Optional.of(at(-95, -35));
            case "a2" -> Optional.of(at(95, -35));
            case "m1" -> Optional.of(at(-112, -32));
            case "m2" -> Optional.of(at(112, -32));
            default -> onGrid(OLD_NAMES.getOrDefault(plain, plain));
        };
    }

    private static Optional<Position> onGrid(String name) {
        Matcher parts = NAME.matcher(name);
        int row = parts.matches() ? rowOf(parts.group(1)) : -1;
        if (row < 0) {
            return Optional.empty();
        }
        int number = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
        // Odd numbers are on the left. An "h" is half a column nearer the midline.
        int whole = (number + 1) / 2;
        double column = whole - ("h".equals(parts.group(3)) ? 0.5 : 0);
        return place(row - CENTRAL_ROW, column, number % 2 == 1 ? -1 : 1);
    }

    private static int rowOf(String letters) {
        for (int row = 0; row < ROWS.size(); row++) {
            if ((" " + ROWS.get(row) + " ").contains(" " + letters + " ")) {
                return row;
            }
        }
        return -1;
    }

    /** The electrode so many rows behind the central one and so many columns from the midline. */
    private static Optional<Position> place(int row, double column, int side) {
        double elevation = 90 - DEGREES_PER_ROW * Math.abs(row);
        if (elevation <= 0) {
            // Fp, O and the rows below them are rings around the head, with one column on each side.
            double azimuth = 2 * AZIMUTH_PER_ROW * column;
            return column > 1
                    ? Optional.empty()
                    : Optional.of(at(side * (row < 0 ? azimuth : 180 - azimuth), elevation));
        }
        double azimuth = side * (90 + AZIMUTH_PER_ROW * row);
        if (column >= 4) {
            return Optional.of(at(azimuth, -2 * DEGREES_PER_ROW * (column - 4)));
        }
        return Optional.of(along(at(row < 0 ? 0 : 180, elevation), at(azimuth, 0), column / 4));
    }

    /** A share of the way from the midline to the equator, on the circle through both ends of a row and its middle. */
    private static Position along(Position middle, Position end, double share) {
        double height = StrictMath.hypot(middle.y() - end.y(), middle.z());
        double radius = (height * height + end.x() * end.x()) / (2 * height);
        double angle = share * StrictMath.atan2(end.x(), radius - height);
        double drop = radius * (1 - StrictMath.cos(angle)) / height;
        return new Position(
                radius * StrictMath.sin(angle), middle.y() - drop * (middle.y() - end.y()), middle.z() * (1 - drop));
    }

    /** Degrees from the nose towards the right ear, and degrees above the equator. */
    private static Position at(double azimuth, double elevation) {
        double around = Math.toRadians(azimuth);
        double up = Math.toRadians(elevation);
        double ring = StrictMath.cos(up);
        return new Position(ring * StrictMath.sin(around), ring * StrictMath.cos(around), StrictMath.sin(up));
    }
}

package eeg.api.data;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The recurring parts of messages, so that every provider words them alike. */
public final class Text {
    private static final int LISTED = 12;

    private Text() {}

    /** A number as a person types it: 8 and 0.0005, not 8.0 and 5.0E-4. It parses back to the same value. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        boolean extreme = value != 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15);
        return extreme ? exact.toString().toLowerCase(Locale.ROOT) : exact.toPlainString();
    }

    /** A count with its noun: "1 trial", "2 trials". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Names separated by commas; a long list is cut short. */
    public static String list(Collection<String> names) {
        List<String> all = List.copyOf(names);
        return all.size() <= LISTED
                ? String.join(", ", all)
                : String.join(", ", all.subList(0, LISTED)) + " and " + (all.size() - LISTED) + " more";
    }

    /** " Did you mean 'x'?" for the known name nearest to a wrong one, or nothing if none is near. */
    public static String suggestion(String wrong, Collection<String> known) {
        String best = "";
        int least = Math.max(2, wrong.length() / 2) + 1;
        for (String name : known) {
            int distance = editDistance(wrong.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
            if (distance < least && distance < Math.max(wrong.length(), name.length())) {
                best = name;
                least = distance;
            }
        }
        return best.isEmpty() ? "" : " Did you mean '" + best + "'?";
    }

    /** Insertions, deletions, replacements and swaps of neighbours each count one. */
    private static int editDistance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}

package eeg.bench;

import eeg.api.data.InputException;

/**
 * One of several processes that share the work of an evaluation through a {@link Store}. They take turns by subject.
 *
 * @param index from 1 to the count; 0 means the last, so that job arrays may count from either
 * @param count the number of shards
 */
public record Shard(int index, int count) {
    /** Checks that the shard is one of its count. */
    public Shard {
        if (count < 1 || index < 0 || index > count) {
            throw new InputException(
                    "there is no shard " + index + " of " + count + ". Count from 1, as in 1/3, 2/3 and 3/3.");
        }
    }

    /**
     * Reads text such as "2/8".
     *
     * @throws InputException if the text is not of that form, or the index exceeds the count
     */
    public static Shard parse(String text) {
        if (!text.matches("[0-9]{1,9}/[0-9]{1,9}")) {
            throw new InputException("'" + text + "' is no shard. Write its number and their count, as in 2/8.");
        }
        int slash = text.indexOf('/');
        return new Shard(Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }

    boolean takes(int turn) {
        return (turn + 1) % count == index % count;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}

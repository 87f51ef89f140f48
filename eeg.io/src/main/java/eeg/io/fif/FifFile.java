package eeg.io.fif;

import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.Gzip;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.SampleType;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The tree of one FIF file. The file is a chain of tags, each headed by four big-endian integers: its kind, its type,
 * its size and where the next one is. Two kinds of tag open and close blocks.
 *
 * @param whole false if the file ends inside a block
 */
record FifFile(Path path, Block root, boolean whole) {
    private static final int TAG_HEAD = 16;
    private static final int BLOCK_START = 104;
    private static final int BLOCK_END = 105;
    private static final int NEXT_FOLLOWS = 0;
    private static final int DEEPEST = 64;

    /** Every FIF file starts with its identity: a tag of the kind 100 and the type 31, with 20 bytes. */
    static boolean startsLikeOne(byte[] head) {
        return Bytes.spell(head, 0, "\0\0\0\144\0\0\0\37\0\0\0\24");
    }

    static FifFile read(Path path) throws IOException {
        MappedBytes file = Gzip.unpack(MappedBytes.of(path)).in(ByteOrder.BIG_ENDIAN);
        if (!startsLikeOne(file.bytes(0, Math.min(file.size(), TAG_HEAD)))) {
            throw Faults.notLike("a FIF file");
        }
        Deque<Block> open = new ArrayDeque<>();
        open.push(Block.empty(0));
        long position = 0;
        for (long count = 1; position >= 0 && position + TAG_HEAD <= file.size(); count++) {
            Limits.TAGS.check(count);
            Tag tag = new Tag(
                    integer(file, position),
                    integer(file, position + 4),
                    file,
                    position + TAG_HEAD,
                    integer(file, position + 8));
            if (tag.bytes() < 0 || count * TAG_HEAD > file.size()) {
                throw Faults.damaged("its chain of tags is broken at byte " + position);
            }
            if (tag.start() + tag.bytes() > file.size()) {
                break;
            }
            place(tag, open);
            int next = integer(file, position + 12);
            position = next == NEXT_FOLLOWS ? tag.start() + tag.bytes() : next;
        }
        return new FifFile(path, open.getLast(), open.size() == 1);
    }

    private static int integer(MappedBytes file, long position) {
        return (int) file.whole(SampleType.INT32, position);
    }

    private static void place(Tag tag, Deque<Block> open) {
        if (tag.kind() == BLOCK_START) {
            if (open.size() > DEEPEST) {
                throw Faults.damaged("its blocks are nested too deeply");
            }
            Block block = Block.empty(tag.integer());
            open.getFirst().children().add(block);
            open.push(block);
        } else if (tag.kind() == BLOCK_END && open.size() > 1) {
            open.pop();
        } else {
            open.getFirst().tags().add(tag);
        }
    }
}

package eeg.io.fif;

import eeg.io.common.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A group of tags and of further blocks. The whole file is one too. */
record Block(int kind, List<Tag> tags, List<Block> children) {
    static Block empty(int kind) {
        return new Block(kind, new ArrayList<>(), new ArrayList<>());
    }

    /** The blocks of a kind at any depth below this one, in the order of the file. */
    List<Block> blocks(int wanted) {
        List<Block> found = new ArrayList<>();
        for (Block child : children) {
            if (child.kind == wanted) {
                found.add(child);
            }
            found.addAll(child.blocks(wanted));
        }
        return found;
    }

    /** The first block of the first of these kinds that there is. */
    Optional<Block> block(int... kinds) {
        for (int wanted : kinds) {
            List<Block> found = blocks(wanted);
            if (!found.isEmpty()) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }

    /** This block's own tags of a kind. */
    List<Tag> tags(int wanted) {
        return tags.stream().filter(tag -> tag.kind() == wanted).toList();
    }

    Optional<Tag> tag(int wanted) {
        return tags(wanted).stream().findFirst();
    }

    Tag required(int wanted, String meaning) {
        return tag(wanted).orElseThrow(() -> Faults.damaged("it does not give " + meaning));
    }
}

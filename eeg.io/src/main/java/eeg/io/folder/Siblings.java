package eeg.io.folder;

import eeg.api.data.Text;
import eeg.io.common.FileNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** What a name tells only beside the other names of the study. */
final class Siblings {
    private static final int FEW_SESSIONS = 4;

    private Siblings() {}

    /**
     * Takes ann/1, ann/2, bo/1 and bo/2 for two people. A study has more people than sessions, or else few sessions, whose
     * names recur. The members of groups, as in patients/1 and controls/1, stay as they are.
     */
    static List<Placement> withRepeatedFoldersAsSessions(List<Placement> placed) {
        Set<List<String>> parents = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (Placement each : placed) {
            Origin origin = each.origin();
            boolean person = Spellings.person(origin.subjectName()).compareTo(Spellings.Person.LETTER_S) > 0
                    || !RunName.of(each.file()).subject().isEmpty();
            int depth = origin.subject().size();
            if (person
                    || depth < 2
                    || depth != placed.get(0).origin().subject().size()
                    || !origin.session().isEmpty()) {
                return placed;
            }
            parents.add(origin.above());
            names.add(origin.subjectName());
        }
        long folders =
                placed.stream().map(each -> each.origin().subject()).distinct().count();
        boolean few = names.size() <= FEW_SESSIONS
                && folders > names.size()
                && parents.stream().noneMatch(parent -> Spellings.isGroup(parent.get(parent.size() - 1)));
        if (names.size() < 2 || !(few || parents.size() > names.size())) {
            return placed;
        }
        return placed.stream().map(each -> each.from(each.origin().asSession())).toList();
    }

    /**
     * Divides a folder whose files are clearly those of several people: subject1.edf, or S01_day1.edf. A study with no other
     * folders is also divided by S01_a.edf and P1_a.edf, with a note.
     */
    static List<Placement> withSubjectsInFileNames(List<Placement> placed, Consumer<String> notes) {
        List<String> codes =
                placed.stream().map(Siblings::likelySubject).distinct().toList();
        if (codes.size() > 1
                && !codes.contains("")
                && placed.stream().map(Placement::origin).distinct().count() == 1
                && placed.stream().allMatch(each -> clearSubject(each).isEmpty())) {
            notes.accept(
                    "the files of " + Text.list(codes) + " are taken for those of different people. If they are the"
                            + " runs of one, give --group '{run}'");
            return placed.stream()
                    .map(each -> each.from(each.origin().of(likelySubject(each))))
                    .toList();
        }
        Map<List<String>, Set<String>> people = new HashMap<>();
        for (Placement each : placed) {
            people.computeIfAbsent(each.origin().subject(), key -> new TreeSet<>())
                    .add(clearSubject(each));
        }
        return placed.stream()
                .map(each -> {
                    Set<String> beside = people.getOrDefault(each.origin().subject(), Set.of());
                    return beside.size() > 1 && !beside.contains("")
                            ? each.from(each.origin().of(clearSubject(each)))
                            : each;
                })
                .toList();
    }

    /** Sessions are too few to be padded, as S01 is. In left/s01.csv, the number is that of a trial. */
    private static String likelySubject(Placement each) {
        String stem = FileNames.stem(each.file());
        boolean classInFolder = each.label()
                .filter(label -> !stem.toLowerCase(Locale.ROOT).contains(label.toLowerCase(Locale.ROOT)))
                .isPresent();
        return each.origin().named() || classInFolder
                ? ""
                : Spellings.subjectIn(stem)
                        .filter(name -> name.matches("(?i)p\\D?\\d+|s\\D?\\d\\d+"))
                        .orElse("");
    }

    private static String clearSubject(Placement each) {
        return each.origin().named()
                ? ""
                : Spellings.subjectIn(FileNames.stem(each.file()))
                        .filter(name -> Spellings.person(name) == Spellings.Person.SPELT_OUT
                                || Spellings.numberedIn(FileNames.stem(each.file()))
                                        .isPresent())
                        .orElse("");
    }
}

package eeg.io.folder;

import eeg.io.common.FileNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a name tells only beside the other names of the study. */
final class Siblings {
    private Siblings() {}

    /**
     * Takes ann/1, ann/2, bo/1, bo/2 and cy/1 for three people. A study has more people than sessions, but fewer groups
     * than members, so patients/1 to patients/9 and controls/1 to controls/9 stay as they are.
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
        if (names.size() < 2 || parents.size() <= names.size()) {
            return placed;
        }
        return placed.stream().map(each -> each.from(each.origin().asSession())).toList();
    }

    /** Divides a folder whose files are clearly those of several people: subject1.edf, or S01_day1.edf. */
    static List<Placement> withSubjectsInFileNames(List<Placement> placed) {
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

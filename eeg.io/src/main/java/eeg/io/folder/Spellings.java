package eeg.io.folder;

import eeg.io.common.FileNames;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The usual ways to write a subject, a session or a run into the name of a folder or file. */
final class Spellings {
    /** How clearly a name stands for a person, from least to most. S1 may also be a session, and P1 a phase. */
    enum Person {
        NONE,
        LETTER_S,
        LETTER_P,
        SPELT_OUT
    }

    /**
     * A name that tells a session.
     *
     * @param rest what else the name holds, as "ann" of "ann_day1"
     * @param numbered whether it says so outright, as "session2" does and a date does not
     */
    record Session(String name, String rest, boolean numbered) {}

    private static final String GAP = "[-_. ]";
    private static final String START = "(?<![\\p{L}\\d])";
    private static final String SUBJECT_WORD =
            "(?:subject|subj|sub|sbj|participant|patient|proband|person|user|volunteer|sujet|sujeto|soggetto|vpn?|pp)";
    private static final String SESSION_WORD =
            "(?:sessione?|sess?|sesi[oó]n|sess[aã]o|sessie|sitzung|s[eé]ance|day|tag|jour|d[ií]a|giorno|visit|week|night"
                    + "|timepoint)";
    /** A number or a letter. The letter is set off, so that "sessions" is not session s. */
    private static final String INDEX =
            "(?:" + GAP + "*\\d+|(?:" + GAP + "(?:one|two|three|four|five|[iv]+|[a-z])|(?-i:[A-RT-Z]))(?![\\p{L}\\d]))";

    private static final String MONTH =
            "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?"
                    + "|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
    private static final String YEAR = "(?:19|20)\\d\\d";
    private static final String TIME = "(?:[-_. T]?\\d\\d[-_.:h]?\\d\\d(?:[-_.:m]?\\d\\d)?)?";

    private static final Pattern SUBJECT = compile(START + SUBJECT_WORD + INDEX);
    private static final Pattern LETTER = compile("(?!p[1-6]00)[sp]" + GAP + "?\\d+");
    private static final Pattern NUMBERED = compile("(?<!\\p{L})(?:ses-[a-z\\d]+|" + SESSION_WORD + INDEX
            + "[a-z]?(?!\\p{L})|(?:\\d+(?:st|nd|rd|th)|first|second|third)" + GAP + "?" + SESSION_WORD + ")");
    private static final Pattern DATE = compile(START + "(?:"
            + String.join(
                    "|",
                    YEAR + "(?:0[1-9]|1[0-2])[0-3]\\d",
                    YEAR + GAP + "(?:0?[1-9]|1[0-2]|" + MONTH + ")" + GAP + "[0-3]?\\d",
                    "[0-3]?\\d" + GAP + "[0-3]?\\d" + GAP + YEAR,
                    "[0-3]\\d[0-3]\\d" + YEAR,
                    "\\d\\d[-.][0-3]\\d[-.]\\d\\d",
                    "[0-3]?\\d" + GAP + "?" + MONTH + GAP + "?(?:" + YEAR + "|\\d\\d)",
                    MONTH + GAP + "?[0-3]?\\d,?" + GAP + YEAR,
                    "(?<!.)(?:" + MONTH + GAP + "?[0-3]\\d|[0-3]?\\d" + GAP + "?" + MONTH + ")$")
            + ")" + TIME + "(?![\\p{L}\\d])");
    private static final Pattern RUN = compile("(?:run|block)" + GAP + "*\\d+");
    private static final Pattern CONTAINER =
            compile("(?:(?:raw|eeg|data|edf|bdf|csv|files|trials|epochs|openbci|sessions?|rec(?:ord(?:ing)?s?)?)" + GAP
                    + "?)+\\d*");

    private static final Pattern GROUP = compile(
            ".*(?:patient|control|healthy|normal|group|gruppe|cohort|site|study|exp|data|pilot|young|old|male|adult|child"
                    + "|sham|placebo|stroke|novice|train|test).*|hc|pd|ad|mci|mdd|adhd|asd|als|sz|ctrl?|(?:wo)?men|[a-z]");

    /** Whole names of sessions, with the earlier of each kind first. */
    private static final List<String> OCCASIONS = List.of(("baseline pre pretest before monday tuesday wednesday"
                    + " thursday friday saturday sunday morning afternoon evening calibration offline train training"
                    + " val validation online test testing eval evaluation retest after post posttest followup")
            .split(" ", -1));

    private Spellings() {}

    private static Pattern compile(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** How clearly a whole name stands for a person. */
    static Person person(String name) {
        if (name.startsWith("sub-") || SUBJECT.matcher(name).matches()) {
            return Person.SPELT_OUT;
        } else if (!LETTER.matcher(name).matches()) {
            return Person.NONE;
        }
        return Character.toLowerCase(name.charAt(0)) == 'p' ? Person.LETTER_P : Person.LETTER_S;
    }

    /** The subject in a longer name: "subject3" anywhere, or "S03" at its start. */
    static Optional<String> subjectIn(String name) {
        Matcher spelt = SUBJECT.matcher(name);
        if (spelt.find()) {
            return Optional.of(spelt.group());
        }
        Matcher letter = LETTER.matcher(name);
        return letter.lookingAt() ? Optional.of(letter.group()) : Optional.empty();
    }

    /** The numbered session in a longer name, as "day2" in "ann_day2_run1". */
    static Optional<String> numberedIn(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.find() ? Optional.of(numbered.group()) : Optional.empty();
    }

    /** The session that a name tells, by a number, a date or a word such as "pre". */
    static Optional<Session> session(String written) {
        // macOS stores an accent as a character of its own.
        String name =
                written.chars().allMatch(c -> c < 128) ? written : Normalizer.normalize(written, Normalizer.Form.NFC);
        Matcher numbered = NUMBERED.matcher(name);
        if (numbered.find()) {
            return Optional.of(around(name, numbered, true));
        }
        Matcher date = DATE.matcher(name);
        if (date.find()) {
            // 20240105_02 is more often the day's second person than another day of person 02.
            return Optional.of(around(name, date, false))
                    .filter(found ->
                            found.rest().isEmpty() || found.rest().chars().anyMatch(Character::isLetter));
        }
        if (occasion(name) >= 0) {
            return Optional.of(new Session(name, "", false));
        }
        return subjectIn(name)
                .filter(subject -> name.startsWith(subject) && occasion(name.substring(subject.length())) >= 0)
                .map(subject -> new Session(trim(name.substring(subject.length())), subject, false));
    }

    private static Session around(String name, Matcher found, boolean numbered) {
        String rest = trim(trim(name.substring(0, found.start())) + "_" + trim(name.substring(found.end())));
        Optional<Session> further = rest.isEmpty() ? Optional.empty() : session(rest);
        if (further.isPresent()) {
            rest = further.get().rest();
        }
        if (rest.isEmpty() || isContainer(rest)) {
            return new Session(name, "", numbered);
        }
        return new Session(
                found.group() + further.map(more -> "_" + more.name()).orElse(""), rest, numbered);
    }

    private static String trim(String text) {
        return text.replaceAll("^" + GAP + "+|" + GAP + "+$", "");
    }

    private static int occasion(String name) {
        return OCCASIONS.indexOf(name.toLowerCase(Locale.ROOT).replaceAll(GAP, ""));
    }

    /** Whether a name may be that of a group of people, as "patients" and "site2" are. */
    static boolean isGroup(String name) {
        return GROUP.matcher(name).matches();
    }

    /** Whether this is the folder of one run, such as "run2". */
    static boolean isRun(String name) {
        return RUN.matcher(name).matches();
    }

    /** Whether a name says only that recordings are inside, as "eeg" and "raw_data" do. */
    static boolean isContainer(String name) {
        return CONTAINER.matcher(name).matches();
    }

    /** The order in time of these sessions, as far as their names tell it. */
    static Comparator<String> chronology(List<String> sessions) {
        boolean monthFirst = sessions.stream()
                .flatMap(name -> yearLast(name).stream())
                .anyMatch(fields -> Integer.parseInt(fields.get(1)) > 12);
        return Comparator.comparingInt(Spellings::occasion)
                .thenComparing(
                        name -> yearLast(name)
                                .map(f -> f.get(2) + "-" + f.get(monthFirst ? 0 : 1) + "-" + f.get(monthFirst ? 1 : 0))
                                .orElse(name),
                        FileNames::compare)
                .thenComparing(FileNames::compare);
    }

    /** The three numbers of a date such as 31.01.2024. */
    private static Optional<List<String>> yearLast(String name) {
        return name.matches("\\d\\d?" + GAP + "\\d\\d?" + GAP + YEAR)
                ? Optional.of(List.of(name.split(GAP, -1)))
                : Optional.empty();
    }
}

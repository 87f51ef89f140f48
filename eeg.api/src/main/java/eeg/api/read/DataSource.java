package eeg.api.read;

import eeg.api.data.InputException;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A public data set that {@code eeg fetch} can get. This is a service. A provider only says which files there are: the
 * command downloads them, resumes, verifies, and goes through proxies and mirrors.
 */
public interface DataSource {
    /** The name that {@code eeg fetch} takes. A plugin's has a dot in it, as in "mylab.p300". */
    String id();

    /** One line on what the data set holds, with its numbers of subjects and runs. */
    String summary();

    /** How users are to cite the data. It follows the words "cite the data as". */
    String citation();

    /** The folder on the web that holds the files. It ends in a slash. */
    URI address();

    /** The local folder for the files, unless the user names another. */
    default String folder() {
        return id();
    }

    /** A download that grows beyond this many bytes is stopped. The default is 8 GB. */
    default long largestFile() {
        return 1L << 33;
    }

    /**
     * The files of a request, each once.
     *
     * @param server gives the data set's own lists, such as one of checksums
     * @throws InputException if there is no such subject, run or task
     * @throws IOException if the server cannot be reached, or its list lacks a file
     */
    List<RemoteFile> files(Request request, Server server) throws IOException;

    /**
     * What the user has asked for. With neither runs nor a task, that is all runs.
     *
     * @param subjects their numbers, as the data set counts them
     * @param runs the numbers of some runs of each subject
     * @param task the name of a task, whose runs are wanted too
     */
    record Request(List<Integer> subjects, List<Integer> runs, Optional<String> task) {
        /** A request with copies of the lists, in which each number stands once. */
        public Request {
            subjects = subjects.stream().distinct().toList();
            runs = runs.stream().distinct().toList();
        }

        /** All runs of some subjects. */
        public static Request of(Integer... subjects) {
            return new Request(List.of(subjects), List.of(), Optional.empty());
        }

        /**
         * Checks the request against a data set whose subjects and runs count from 1.
         *
         * @throws InputException if it names a subject or run beyond these
         */
        public void requireWithin(int lastSubject, int lastRun) {
            requireWithin(subjects, "subject", lastSubject);
            requireWithin(runs, "run", lastRun);
        }

        private static void requireWithin(List<Integer> numbers, String noun, int last) {
            for (int number : numbers) {
                if (number < 1 || number > last) {
                    throw new InputException("there is no " + noun + " " + number + ". Choose from 1 to " + last + ".");
                }
            }
        }
    }

    /**
     * One file of a data set.
     *
     * @param path its place under the {@link #address} and under the local folder alike, such as "S001/S001R03.edf"
     * @param sha256 its checksum, as 64 hexadecimal digits
     */
    record RemoteFile(String path, String sha256) {
        /**
         * A file. Its path may come from a server's list, so it is checked.
         *
         * @throws InputException if the path could lead out of the folder, or the checksum is none
         */
        public RemoteFile {
            if (Stream.of(path.split("/", -1)).anyMatch(name -> name.matches("\\.{0,2}|(?s).*[\\\\:\\p{Cntrl}].*"))) {
                throw new InputException(
                        "'" + path + "' is no path within the data set's folder. Check the address of the data set.");
            }
            if (!sha256.matches("\\p{XDigit}{64}")) {
                throw new InputException(
                        path + ": '" + sha256 + "' is no SHA-256 checksum. Check the address of the data set.");
            }
        }
    }

    /** The data set's folder on the web, or the mirror that the user has named. */
    interface Server {
        /** The content of a text file in UTF-8, by its path under the folder. */
        String text(String path) throws IOException;
    }
}

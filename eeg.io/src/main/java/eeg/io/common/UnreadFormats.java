package eeg.io.common;

import java.nio.file.Path;
import java.util.Optional;

/** The formats that people have and no built-in reader takes, each with a way to convert it. */
public final class UnreadFormats {
    private UnreadFormats() {}

    /**
     * Names the format of a file or folder, and says how to convert it.
     *
     * @param head its first bytes; none for a folder, or to go by the name alone
     */
    public static Optional<String> explain(Path path, byte[] head) {
        String extension = FileNames.extension(path);
        if (Bytes.spell(head, 0, "EEG-1100") || Bytes.spell(head, 0, "EEG-2100")) {
            return withMne("Nihon Kohden's format", "nihon");
        } else if (Bytes.spell(head, 8, "CNT ") && (Bytes.spell(head, 0, "RIFF") || Bytes.spell(head, 0, "RF64"))) {
            return withMne("ANT Neuro's CNT format", "ant");
        } else if (Bytes.spell(head, 0, "Version 3.0\0") && !extension.equals("cnt")) {
            return named("Neuroscan's format", "Load it in EEGLAB, and save it as a .set file.");
        }
        return switch (extension) {
            case "cnt" ->
                named(
                        "the CNT format of Neuroscan or ANT",
                        "Convert it with MNE: mne.io.read_raw_cnt(path).save('run_raw.fif'), or with read_raw_ant.");
            case "mff" -> withMne("EGI's MFF format", "egi");
            case "raw", "egi" -> withMne("EGI's simple binary format", "egi");
            case "cdt", "dap", "rs3", "cef", "ceo" -> withMne("Curry's format", "curry");
            case "lay" -> withMne("Persyst's format", "persyst");
            case "nxe" -> withMne("Nexstim's eXimia format", "eximia");
            case "nedf" -> withMne("Neuroelectrics' NEDF format", "nedf");
            case "ds", "meg4" -> withMne("CTF's format", "ctf");
            case "sqd", "con" -> withMne("the KIT format", "kit");
            case "ns2", "ns3", "ns4", "ns5", "ns6" -> withMne("Blackrock's NSx format", "nsx");
            case "trc" -> named("Micromed's TRC format", "Export it as EDF from Micromed's software or Brainstorm.");
            case "poly5" -> named("TMSi's Poly5 format", "Export it as EDF or XDF with TMSi's software.");
            case "ov" -> named("OpenViBE's stream format", "Convert it to CSV or GDF with openvibe-convert.");
            case "muse" -> named("Muse's own format", "Convert it to CSV with muse-player.");
            case "nwb" -> named("the NWB format", "Read it with pynwb, and save the arrays with numpy.savez.");
            case "h5", "hdf5" -> named("plain HDF5", "Read it with h5py, and save the arrays with numpy.savez.");
            case "pkl", "pickle", "pz", "pt", "pth", "joblib" ->
                named("Python's pickle format", "Load it in Python, and save the arrays with numpy.savez.");
            case "parquet", "feather" -> named("a format of data frames", "Save the table as CSV.");
            case "xlsx", "xls", "ods" -> named("a format of spreadsheets", "Save the sheet as CSV.");
            default -> Optional.empty();
        };
    }

    /** Whether a folder is one recording, whose files mean nothing by themselves. */
    public static boolean isBundle(Path folder) {
        return FileNames.extension(folder).equals("mff")
                || FileNames.extension(folder).equals("ds");
    }

    private static Optional<String> withMne(String format, String reader) {
        return named(format, "Convert it with MNE: mne.io.read_raw_" + reader + "(path).save('run_raw.fif').");
    }

    private static Optional<String> named(String format, String remedy) {
        return Optional.of("this looks like " + format + ", which is not read. " + remedy);
    }
}

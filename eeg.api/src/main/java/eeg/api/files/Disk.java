package eeg.api.files;

import eeg.api.data.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Output folders, and the reasons for which a file cannot be used. */
public final class Disk {

    private Disk() {}

    /** Creates a folder and its parents, and checks that it can be written to. */
    public static Path folder(Path folder) {
        try {
            if (Files.isDirectory(folder) || !Files.exists(folder)) {
                Files.createDirectories(folder.toAbsolutePath());
            }
        } catch (IOException e) {
            throw new InputException(folder + ": the folder cannot be created (" + reason(e) + "). Choose another.", e);
        }
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new InputException(folder + ": this is no folder that can be written to. Choose another.");
        }
        return folder;
    }

    /** Why a file operation failed, in the system's words and without the name of a Java class. */
    public static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (fault instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return fault instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(fault.getMessage());
    }
}

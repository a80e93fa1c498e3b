package org.sonde.options;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Input and output errors in plain words. */
public final class FileErrors {
    private FileErrors() {}

    /** Why an operation failed, as a phrase with no capital or full stop. */
    public static String reason(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (error instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (error instanceof FileAlreadyExistsException) {
            return "a file of that name already exists";
        }
        String reason = error instanceof FileSystemException failure ? failure.getReason() : error.getMessage();
        return reason == null || reason.isEmpty()
                ? "the system gave no reason"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }

    /**
     * Refuses a file that could not be read.
     *
     * @param role what the file is for, such as "template"
     * @param namedAt where the user named the file
     */
    public static BadInputException unreadable(String role, Path file, Place namedAt, IOException error) {
        String fix = namedAt.line() > 0
                ? "Correct the path, which is relative to the study file, or put the file there."
                : "Check the path.";
        return namedAt.refuse(
                "Cannot read the " + role + " " + file.toAbsolutePath().normalize() + ": " + reason(error) + ".", fix);
    }
}

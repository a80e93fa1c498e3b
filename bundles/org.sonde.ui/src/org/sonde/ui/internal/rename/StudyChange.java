package org.sonde.ui.internal.rename;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;
import org.sonde.study.CannotGoOnException;
import org.sonde.ui.internal.messages.Messages;

/**
 * A new text for a study, together with the templates that change with it.
 *
 * @param rewrites of files beside the study
 */
public record StudyChange(String text, List<Rewrite> rewrites) {
    /** The content of a file before and after. A file that did not exist was empty. */
    public record Rewrite(Path file, byte[] before, byte[] after) {
        /** Empty if the file has that content already. */
        public static Optional<Rewrite> of(Path file, byte[] after) {
            byte[] before = content(file);
            return Arrays.equals(before, after) ? Optional.empty() : Optional.of(new Rewrite(file, before, after));
        }
    }

    /** The change that takes this one back. */
    public StudyChange reversed(String formerText) {
        return new StudyChange(
                formerText,
                rewrites.stream()
                        .filter(rewrite -> rewrite.before.length > 0)
                        .map(rewrite -> new Rewrite(rewrite.file, rewrite.after, rewrite.before))
                        .toList());
    }

    /** Writes all the files, or none if one cannot be written or has been edited meanwhile. */
    public void writeFiles() {
        List<Rewrite> due = rewrites.stream()
                .filter(rewrite -> !Arrays.equals(content(rewrite.file), rewrite.after))
                .toList();
        for (Rewrite rewrite : due) {
            if (!Arrays.equals(content(rewrite.file), rewrite.before)) {
                throw new CannotGoOnException(
                        Messages.text("rename.hasBeenEdited", rewrite.file), Messages.text("rename.changeYourself"));
            }
            if (Files.exists(rewrite.file) && !Files.isWritable(rewrite.file)) {
                throw new CannotGoOnException(
                        Messages.text("rename.readOnly", rewrite.file), Messages.text("rename.makeWritableTry"));
            }
        }
        for (Rewrite rewrite : due) {
            try {
                Files.write(rewrite.file, rewrite.after);
            } catch (IOException error) {
                throw new CannotGoOnException(
                        Messages.text("rename.cannotWrite", rewrite.file, FileErrors.reason(error)),
                        Messages.text("rename.fixTryAgain"));
            }
        }
    }

    private static byte[] content(Path file) {
        try {
            return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        } catch (IOException error) {
            throw FileErrors.unreadable("template", file, Place.NOWHERE, error);
        }
    }
}

package org.sonde.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.sonde.design.Variables;
import org.sonde.options.FileErrors;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.FreeName;
import org.sonde.study.journal.Journal;

/** Names the folders of runs. */
public final class RunFolders {
    private RunFolders() {}

    /** Such as {@code runs/0007} in the study's folder. */
    static Path forRun(Path studyFolder, int number) {
        return unused(studyFolder.resolve(Journal.RUNS), String.format(Locale.ROOT, "%04d", number));
    }

    /** The folder for a trial run, which is not recorded. */
    public static Path forTrial(Path studyFolder) {
        return unused(studyFolder, "trial");
    }

    /** Renames a study's folder to {@code NAME-old}, so that the study starts afresh and no run is lost. */
    public static void setAside(Path studyFolder, Variables variables) {
        // Refuses a study that is being run.
        Journal.open(studyFolder, variables).close();
        try {
            Files.move(
                    studyFolder,
                    unused(
                            Objects.requireNonNull(studyFolder.toAbsolutePath().getParent()),
                            studyFolder.getFileName() + "-old"));
        } catch (IOException error) {
            throw new CannotGoOnException(
                    "Cannot rename " + studyFolder + ": " + FileErrors.reason(error) + ".",
                    "Move it away, and run again.");
        }
    }

    /** A second attempt gets {@code NAME-2}: the first one's solver may still be running, and writing files. */
    private static Path unused(Path parent, String name) {
        return FreeName.in(parent, name, "");
    }
}

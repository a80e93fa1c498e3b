package org.sonde.study.run;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;

/** Names the folder of each run. */
public final class RunFolders {
    private RunFolders() {}

    /** Such as {@code runs/0007} in the study's folder. */
    static Path forRun(Path studyFolder, int number) {
        return unused(studyFolder.resolve("runs"), String.format(Locale.ROOT, "%04d", number));
    }

    /** For a run that only tries the wiring. */
    public static Path forTrial(Path studyFolder) {
        return unused(studyFolder, "trial");
    }

    /** A second attempt gets {@code NAME-2}: the first one's solver may have outlived us, and still be writing. */
    private static Path unused(Path parent, String name) {
        Path folder = parent.resolve(name);
        for (int attempt = 2; Files.exists(folder, LinkOption.NOFOLLOW_LINKS); attempt++) {
            folder = parent.resolve(name + "-" + attempt);
        }
        return folder;
    }
}

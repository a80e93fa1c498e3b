package org.sonde.study.embed;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sonde.design.engine.Engine;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.text.StudyText;

/**
 * Engines for programs that make the runs themselves. It works in Equinox, and with plain jars. Nothing is written to
 * disk.
 */
public final class Studies {
    private Studies() {}

    /**
     * The engine of a study file, which has been told the results under {@code runs}.
     *
     * @throws org.sonde.options.BadInputException with the mistakes found
     */
    public static Engine engine(Path file) {
        return engine(StudyText.read(file));
    }

    /** The same for the text of a study, whose paths are relative to the working folder. */
    public static Engine engine(String text) {
        return engine(new StudyText(Path.of("study"), text));
    }

    private static Engine engine(StudyText text) {
        Study study = StudyFile.read(text, Catalog.installed());
        return new Engine(study.plan(), study.givenRuns(), List.of(), UnaryOperator.identity());
    }
}

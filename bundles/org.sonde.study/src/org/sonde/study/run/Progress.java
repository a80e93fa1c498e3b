package org.sonde.study.run;

import java.util.Optional;
import org.sonde.design.Run;
import org.sonde.design.engine.Step;
import org.sonde.study.file.Study;

/** Receives the progress of a study, on the thread that runs it. */
public interface Progress {
    /** Something that the user should read once. */
    void note(String message);

    /** A run has ended, with a result or without. */
    void ended(Run run);

    /**
     * The state at the start, and after each run that ends.
     *
     * @param latest empty during the initial design
     */
    void advanced(int runs, Optional<Step> latest);

    /** In a check, it takes the place of {@link #advanced}: how many of the check's runs have ended. */
    default void checked(int ended, int count) {}

    /**
     * Comes before each {@link #advanced} in a study with levels of fidelity: what its runs have cost, in runs of the
     * finest level.
     */
    default void spent(double cost) {}

    /** Comes before each {@link #advanced}, and before a check: the study, turned to the question that those are of. */
    default void turnsTo(Study question) {}
}

package org.sonde.study.journal;

/** How a solver differs from the one that made a journal's runs. */
public enum Change {
    /** At most, names have changed or outputs were dropped. */
    NONE,
    /** The same program is read in another way, or an output was added. */
    RULES,
    /** The same inputs may give other files. */
    PROGRAM,
    /** It differs, and the journal does not show how. */
    UNKNOWN
}

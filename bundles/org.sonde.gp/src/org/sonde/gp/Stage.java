package org.sonde.gp;

/** When a {@link Candidate} is tried. */
enum Stage {
    /** It says how the runs' values are to be read, so every later trial has it. It is tried on all the runs. */
    READING,

    /** It changes a smooth process. When there are many runs, it is tried on a subset. */
    SHAPE,

    /** It divides the runs, and so is tried on all of them. */
    DIVISION
}

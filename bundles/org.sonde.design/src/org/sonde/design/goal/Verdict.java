package org.sonde.design.goal;

/** Whether an answer meets what is acceptable. */
public enum Verdict {
    MET,
    NOT_MET,
    /** The answer's interval has values on both sides. */
    UNDECIDED
}

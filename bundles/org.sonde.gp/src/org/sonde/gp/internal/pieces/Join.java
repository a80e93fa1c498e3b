package org.sonde.gp.internal.pieces;

/** How one piece of an output meets the pieces that follow it. Journals record a join by its ordinal. */
public enum Join {
    /** The output is the greater of the two. A constant piece is then a floor, and any other makes a kink. */
    GREATEST,

    /** The output is the lesser of the two. */
    LEAST,

    /** The output is this piece where a further process, the boundary, is positive. It jumps at that boundary. */
    JUMP;

    /** The name by which a study switches all jumps off. */
    public static final String JUMPS = "jump";

    /** 1 for the greatest, and −1 for the least. */
    int sign() {
        return this == LEAST ? -1 : 1;
    }
}

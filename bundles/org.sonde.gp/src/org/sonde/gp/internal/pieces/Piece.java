package org.sonde.gp.internal.pieces;

/**
 * One piece of an output. The pieces form a chain: the output is the first piece, joined with the output of the other
 * pieces.
 *
 * @param join with the pieces that follow; it means nothing for the last piece
 * @param process the index of the process that gives the piece's values; −1 for a constant
 * @param boundary the index of the boundary's process; −1 unless the join is a jump
 * @param constant on the latent scale
 * @param edge of a constant: the value up to which the solver prints that constant, on the side of the other values
 */
record Piece(Join join, int process, int boundary, double constant, double edge) {
    boolean isConstant() {
        return process < 0;
    }
}

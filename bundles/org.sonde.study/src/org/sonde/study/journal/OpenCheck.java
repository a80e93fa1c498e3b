package org.sonde.study.journal;

import java.util.List;

/**
 * A check that has begun, and has no outcome yet.
 *
 * @param count the number of runs that was asked for
 * @param runs the numbers of those that were chosen, in order
 */
public record OpenCheck(int count, List<Integer> runs) {}

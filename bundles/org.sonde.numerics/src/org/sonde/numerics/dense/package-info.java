/** The few dense loops that carry most of the time. They are written for C2's vectoriser: one array a row, the same
 * index in every array, small bodies, and no {@code Math.fma}, which is 50 times slower where the processor lacks it. */
@NullMarked
package org.sonde.numerics.dense;

import org.jspecify.annotations.NullMarked;

/**
 * The few dense loops that take most of the computing time. They are written for C2's vectoriser: one array per row,
 * the same index in every array, small bodies, and no {@code Math.fma}, which is 50 times slower where the processor
 * lacks it.
 */
@NullMarked
package org.sonde.numerics.dense;

import org.jspecify.annotations.NullMarked;

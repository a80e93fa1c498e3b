/** Outputs with floors, flags, kinks and jumps, as several processes. */
@NullMarked
package org.sonde.gp.internal.pieces;

import org.jspecify.annotations.NullMarked;

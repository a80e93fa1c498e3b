/** Points that fill the unit cube evenly, and ways to thin a weighted sample. */
@NullMarked
package org.sonde.numerics.sampling;

import org.jspecify.annotations.NullMarked;

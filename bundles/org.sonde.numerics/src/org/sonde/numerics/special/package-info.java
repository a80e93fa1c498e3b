/** Special functions and quadrature rules. */
@NullMarked
package org.sonde.numerics.special;

import org.jspecify.annotations.NullMarked;

/** Sets of points and reproducible random numbers. */
@NullMarked
package org.sonde.numerics;

import org.jspecify.annotations.NullMarked;

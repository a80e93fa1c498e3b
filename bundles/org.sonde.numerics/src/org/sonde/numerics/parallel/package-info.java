/** Parallel loops on Sonde's own threads. */
@NullMarked
package org.sonde.numerics.parallel;

import org.jspecify.annotations.NullMarked;

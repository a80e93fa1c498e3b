/** Finds outputs in the files that a solver wrote. */
@NullMarked
package org.sonde.solver.internal.reading;

import org.jspecify.annotations.NullMarked;

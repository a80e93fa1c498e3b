/** The solver {@code fmu}. */
@NullMarked
package org.sonde.solver.internal.fmu;

import org.jspecify.annotations.NullMarked;

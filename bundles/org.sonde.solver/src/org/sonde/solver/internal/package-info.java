/** The formula adapter and the local launcher. */
@NullMarked
package org.sonde.solver.internal;

import org.jspecify.annotations.NullMarked;

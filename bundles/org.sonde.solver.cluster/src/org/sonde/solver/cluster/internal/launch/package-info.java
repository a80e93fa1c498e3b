/** Submits jobs and follows them, with any scheduler and on any site. */
@NullMarked
package org.sonde.solver.cluster.internal.launch;

import org.jspecify.annotations.NullMarked;

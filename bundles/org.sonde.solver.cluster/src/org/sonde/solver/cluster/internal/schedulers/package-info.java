/** The schedulers that Sonde knows. */
@NullMarked
package org.sonde.solver.cluster.internal.schedulers;

import org.jspecify.annotations.NullMarked;

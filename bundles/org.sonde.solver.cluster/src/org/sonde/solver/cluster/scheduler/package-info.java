/** How a scheduler is described: its commands, and what they print. */
@NullMarked
package org.sonde.solver.cluster.scheduler;

import org.jspecify.annotations.NullMarked;

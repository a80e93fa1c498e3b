/** The Slurm launcher. */
@NullMarked
package org.sonde.solver.slurm.internal;

import org.jspecify.annotations.NullMarked;

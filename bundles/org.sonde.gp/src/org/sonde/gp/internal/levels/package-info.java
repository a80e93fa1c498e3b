/** Levels of fidelity, as a process that is built on that of a coarser level. */
@NullMarked
package org.sonde.gp.internal.levels;

import org.jspecify.annotations.NullMarked;

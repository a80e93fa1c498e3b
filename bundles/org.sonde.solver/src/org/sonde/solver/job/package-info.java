/** What the built-in launchers share: a job's marker files in its folder, its exit code, and finding its program. */
@NullMarked
package org.sonde.solver.job;

import org.jspecify.annotations.NullMarked;

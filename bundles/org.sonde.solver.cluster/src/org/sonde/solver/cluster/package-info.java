/** The base of launchers that go through a scheduler. */
@NullMarked
package org.sonde.solver.cluster;

import org.jspecify.annotations.NullMarked;

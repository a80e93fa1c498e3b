/** The functions of which a process's mean is an unknown combination. */
@NullMarked
package org.sonde.gp.internal.trend;

import org.jspecify.annotations.NullMarked;

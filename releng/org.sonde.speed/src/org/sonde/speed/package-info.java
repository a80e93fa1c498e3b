/** The speed workloads of {@code workloads/workloads.json}. Each checks its answer after it is timed. */
@NullMarked
package org.sonde.speed;

import org.jspecify.annotations.NullMarked;

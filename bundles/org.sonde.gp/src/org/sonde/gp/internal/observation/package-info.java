/** What the runs say about a process: values, intervals, bounds and their noise. */
@NullMarked
package org.sonde.gp.internal.observation;

import org.jspecify.annotations.NullMarked;

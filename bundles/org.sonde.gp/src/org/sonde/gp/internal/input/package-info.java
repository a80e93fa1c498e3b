/** The maps from a study's inputs to the coordinates of a process. */
@NullMarked
package org.sonde.gp.internal.input;

import org.jspecify.annotations.NullMarked;

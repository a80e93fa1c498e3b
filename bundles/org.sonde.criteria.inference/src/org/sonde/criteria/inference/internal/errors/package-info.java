/** The errors of the measurements: their sizes, bad readings, the solver's print step, and what the solver lacks. */
@NullMarked
package org.sonde.criteria.inference.internal.errors;

import org.jspecify.annotations.NullMarked;

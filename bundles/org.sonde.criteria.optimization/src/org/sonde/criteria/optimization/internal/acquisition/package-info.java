/** Acquisition functions: the formulas for what a run is worth. */
@NullMarked
package org.sonde.criteria.optimization.internal.acquisition;

import org.jspecify.annotations.NullMarked;

/** The criteria of an optimisation. */
@NullMarked
package org.sonde.criteria.optimization.internal.criterion;

import org.jspecify.annotations.NullMarked;

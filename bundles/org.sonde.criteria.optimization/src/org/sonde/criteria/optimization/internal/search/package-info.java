/** Searches on the models: for the maxima of an acquisition function, and for the best designs. */
@NullMarked
package org.sonde.criteria.optimization.internal.search;

import org.jspecify.annotations.NullMarked;

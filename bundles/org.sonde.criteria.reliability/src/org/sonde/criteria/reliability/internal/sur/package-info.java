/** Stepwise uncertainty reduction: criteria that integrate over the inputs the uncertainty that would remain after a run. */
@NullMarked
package org.sonde.criteria.reliability.internal.sur;

import org.jspecify.annotations.NullMarked;

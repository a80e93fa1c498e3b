/** Stepwise uncertainty reduction: criteria that integrate the uncertainty that a run would leave. */
@NullMarked
package org.sonde.criteria.reliability.internal.sur;

import org.jspecify.annotations.NullMarked;

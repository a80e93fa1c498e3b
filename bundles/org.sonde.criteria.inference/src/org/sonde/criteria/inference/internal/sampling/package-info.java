/** Sequential Monte Carlo in normal scores. */
@NullMarked
package org.sonde.criteria.inference.internal.sampling;

import org.jspecify.annotations.NullMarked;

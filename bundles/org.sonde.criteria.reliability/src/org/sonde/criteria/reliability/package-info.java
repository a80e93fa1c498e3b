/** What criteria need of the goals {@code failure-probability}, {@code excursion-set} and {@code quantile}. */
@NullMarked
package org.sonde.criteria.reliability;

import org.jspecify.annotations.NullMarked;

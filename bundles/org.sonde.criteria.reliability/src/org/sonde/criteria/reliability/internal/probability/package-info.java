/** The goals {@code failure-probability} and {@code excursion-set}. */
@NullMarked
package org.sonde.criteria.reliability.internal.probability;

import org.jspecify.annotations.NullMarked;

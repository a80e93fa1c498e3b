/** The goal {@code quantile}, and its criterion. */
@NullMarked
package org.sonde.criteria.reliability.internal.quantile;

import org.jspecify.annotations.NullMarked;

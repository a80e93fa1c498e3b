/** Criteria that look at the candidate alone, as those of AK-MCS and EGRA do. */
@NullMarked
package org.sonde.criteria.reliability.internal.pointwise;

import org.jspecify.annotations.NullMarked;

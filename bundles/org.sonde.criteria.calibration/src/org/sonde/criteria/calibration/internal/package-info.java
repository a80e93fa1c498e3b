/** The goal {@code calibration} and its criteria. */
@NullMarked
package org.sonde.criteria.calibration.internal;

import org.jspecify.annotations.NullMarked;

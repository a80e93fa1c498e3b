/** The belief of an optimisation, its searches and its criteria. */
@NullMarked
package org.sonde.criteria.optimization.internal;

import org.jspecify.annotations.NullMarked;

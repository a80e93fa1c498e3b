/** The failure-probability goal, and what its criteria need to know. */
@NullMarked
package org.sonde.criteria.reliability;

import org.jspecify.annotations.NullMarked;

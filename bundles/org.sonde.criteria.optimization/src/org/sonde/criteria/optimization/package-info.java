/** What the criteria of the goal {@code optimization} work from. */
@NullMarked
package org.sonde.criteria.optimization;

import org.jspecify.annotations.NullMarked;

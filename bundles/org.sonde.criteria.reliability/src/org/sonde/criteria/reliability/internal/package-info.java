/** What the criteria of this bundle share. */
@NullMarked
package org.sonde.criteria.reliability.internal;

import org.jspecify.annotations.NullMarked;

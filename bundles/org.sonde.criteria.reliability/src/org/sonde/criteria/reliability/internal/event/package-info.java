/** What every goal about an event shares: its keys, its belief, and the checks before stopping. */
@NullMarked
package org.sonde.criteria.reliability.internal.event;

import org.jspecify.annotations.NullMarked;

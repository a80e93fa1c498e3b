/** What the criteria and the intervals of several goals work out from a posterior. */
@NullMarked
package org.sonde.gp.uncertainty;

import org.jspecify.annotations.NullMarked;

/** Measures of uncertainty that the criteria and intervals of several goals compute from a posterior. */
@NullMarked
package org.sonde.gp.uncertainty;

import org.jspecify.annotations.NullMarked;

/** The stepwise uncertainty reduction criteria of Bect et al. (2012). */
@NullMarked
package org.sonde.criteria.reliability.internal;

import org.jspecify.annotations.NullMarked;

/** A Gaussian process that is composed of those parts, and its law given the observations. */
@NullMarked
package org.sonde.gp.internal.kriging;

import org.jspecify.annotations.NullMarked;

/** Credible intervals from sample paths, for every goal. */
@NullMarked
package org.sonde.design.interval;

import org.jspecify.annotations.NullMarked;

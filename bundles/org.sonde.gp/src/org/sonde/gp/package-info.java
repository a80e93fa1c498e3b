/** Gaussian processes: priors, their fitting, and posteriors. Every value is in the user's own units. */
@NullMarked
package org.sonde.gp;

import org.jspecify.annotations.NullMarked;

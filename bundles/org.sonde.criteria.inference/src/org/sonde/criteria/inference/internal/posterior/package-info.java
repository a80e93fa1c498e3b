/** The posterior of the inputs, and what it says. */
@NullMarked
package org.sonde.criteria.inference.internal.posterior;

import org.jspecify.annotations.NullMarked;

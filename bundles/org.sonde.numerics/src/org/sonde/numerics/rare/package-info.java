/** The probability of a rare event under a law, by importance sampling on a model. */
@NullMarked
package org.sonde.numerics.rare;

import org.jspecify.annotations.NullMarked;

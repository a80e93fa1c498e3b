/** Probability laws of inputs, alone and together. */
@NullMarked
package org.sonde.numerics.law;

import org.jspecify.annotations.NullMarked;

/** Formulas over the inputs: limits and conditions. */
@NullMarked
package org.sonde.design.formula;

import org.jspecify.annotations.NullMarked;

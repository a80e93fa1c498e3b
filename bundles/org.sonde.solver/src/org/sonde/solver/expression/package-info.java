/** The arithmetic of formulas and placeholders. */
@NullMarked
package org.sonde.solver.expression;

import org.jspecify.annotations.NullMarked;

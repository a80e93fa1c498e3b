/** The arithmetic of formulas and placeholders. */
@NullMarked
package org.sonde.options.expression;

import org.jspecify.annotations.NullMarked;

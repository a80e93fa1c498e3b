/**
 * Setting a solver up by selecting text: numbers in a deck become placeholders, and numbers in its output become rules.
 */
@NullMarked
package org.sonde.solver.wiring;

import org.jspecify.annotations.NullMarked;

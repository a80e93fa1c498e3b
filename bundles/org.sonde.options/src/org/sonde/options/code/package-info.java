/** Calculations as data, from which code in other languages is written. */
@NullMarked
package org.sonde.options.code;

import org.jspecify.annotations.NullMarked;

/** What the engine and the commands need from a goal that infers the inputs from measurements. */
@NullMarked
package org.sonde.design.posterior;

import org.jspecify.annotations.NullMarked;

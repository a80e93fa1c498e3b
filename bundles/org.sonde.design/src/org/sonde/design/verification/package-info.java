/** Checks of an answer by fresh runs, which the goals share. */
@NullMarked
package org.sonde.design.verification;

import org.jspecify.annotations.NullMarked;

/** Joins the engine to the solver and the journal. */
@NullMarked
package org.sonde.study.run;

import org.jspecify.annotations.NullMarked;

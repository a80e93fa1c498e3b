/** Fitted models as terms, from which their code is written. */
@NullMarked
package org.sonde.gp.export;

import org.jspecify.annotations.NullMarked;

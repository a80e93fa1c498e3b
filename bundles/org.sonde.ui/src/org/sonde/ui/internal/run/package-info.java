/** The jobs that run a study, report on it and follow its journal. */
@NullMarked
package org.sonde.ui.internal.run;

import org.jspecify.annotations.NullMarked;

/** The extension points for solver adapters, which know a solver's files, and launchers, which start its process. */
@NullMarked
package org.sonde.solver;

import org.jspecify.annotations.NullMarked;

/** Correlation functions, and the extension point that adds more. */
@NullMarked
package org.sonde.gp.kernel;

import org.jspecify.annotations.NullMarked;

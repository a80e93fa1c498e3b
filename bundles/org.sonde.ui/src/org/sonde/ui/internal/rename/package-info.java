/** Renaming an input, an output or a study, with all that depends on the name. */
@NullMarked
package org.sonde.ui.internal.rename;

import org.jspecify.annotations.NullMarked;

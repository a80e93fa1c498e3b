/** Colouring and completion in the text of a study. */
@NullMarked
package org.sonde.ui.internal.source;

import org.jspecify.annotations.NullMarked;

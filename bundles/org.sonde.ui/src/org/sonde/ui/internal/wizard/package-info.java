/** The New Study wizard. */
@NullMarked
package org.sonde.ui.internal.wizard;

import org.jspecify.annotations.NullMarked;

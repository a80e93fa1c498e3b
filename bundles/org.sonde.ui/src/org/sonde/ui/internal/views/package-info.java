/** The live views. */
@NullMarked
package org.sonde.ui.internal.views;

import org.jspecify.annotations.NullMarked;

/** The shell of the desktop product: its window, its menus and its first screen. */
@NullMarked
package org.sonde.workbench.internal;

import org.jspecify.annotations.NullMarked;

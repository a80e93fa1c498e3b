/** The ids, examples and workspace files that the wizard, the editor and the views share. */
@NullMarked
package org.sonde.ui.internal;

import org.jspecify.annotations.NullMarked;

/** The study editor. */
@NullMarked
package org.sonde.ui.internal.editor;

import org.jspecify.annotations.NullMarked;

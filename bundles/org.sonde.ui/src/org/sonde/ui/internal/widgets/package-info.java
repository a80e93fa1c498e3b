/** Controls and threading that know nothing of studies. */
@NullMarked
package org.sonde.ui.internal.widgets;

import org.jspecify.annotations.NullMarked;

/** The views in which the user tries things out on a study that has runs. */
@NullMarked
package org.sonde.ui.internal.explore;

import org.jspecify.annotations.NullMarked;

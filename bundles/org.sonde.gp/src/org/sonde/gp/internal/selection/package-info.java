/** A model as a product of parts, and the search among such models. */
@NullMarked
package org.sonde.gp.internal.selection;

import org.jspecify.annotations.NullMarked;

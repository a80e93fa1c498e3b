/** Local minimisation with gradients. */
@NullMarked
package org.sonde.numerics.search;

import org.jspecify.annotations.NullMarked;

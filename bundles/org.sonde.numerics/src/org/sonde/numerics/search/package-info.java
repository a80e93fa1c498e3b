/** Local minimisation, with and without gradients. */
@NullMarked
package org.sonde.numerics.search;

import org.jspecify.annotations.NullMarked;

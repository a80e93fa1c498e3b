/** Results that are kept once they are worked out. */
@NullMarked
package org.sonde.numerics.cache;

import org.jspecify.annotations.NullMarked;

/** Results that are computed once and then kept. */
@NullMarked
package org.sonde.numerics.cache;

import org.jspecify.annotations.NullMarked;

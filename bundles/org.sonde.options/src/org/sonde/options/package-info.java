/** How a contribution declares its options, and how a user's mistakes in them are reported. */
@NullMarked
package org.sonde.options;

import org.jspecify.annotations.NullMarked;

/** What a kernel must give for its process to be conditioned on derivatives. */
@NullMarked
package org.sonde.gp.internal.radial;

import org.jspecify.annotations.NullMarked;

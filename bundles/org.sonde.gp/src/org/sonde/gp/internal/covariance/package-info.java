/** Covariances that are built from a kernel. */
@NullMarked
package org.sonde.gp.internal.covariance;

import org.jspecify.annotations.NullMarked;

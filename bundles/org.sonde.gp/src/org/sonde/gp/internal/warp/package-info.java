/** The map from an output to the latent scale of its process. */
@NullMarked
package org.sonde.gp.internal.warp;

import org.jspecify.annotations.NullMarked;

/** The built-in contributions to the kernel extension point. */
@NullMarked
package org.sonde.gp.internal;

import org.jspecify.annotations.NullMarked;

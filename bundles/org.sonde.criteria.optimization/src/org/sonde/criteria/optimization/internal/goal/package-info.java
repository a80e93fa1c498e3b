/** The goal {@code optimization}, and its keys. */
@NullMarked
package org.sonde.criteria.optimization.internal.goal;

import org.jspecify.annotations.NullMarked;

/** The goal {@code inference}, and its criterion. */
@NullMarked
package org.sonde.criteria.inference.internal.goal;

import org.jspecify.annotations.NullMarked;

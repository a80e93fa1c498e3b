/** The goal {@code surrogate}, and the criteria that serve several goals. */
@NullMarked
package org.sonde.criteria.exploration.internal;

import org.jspecify.annotations.NullMarked;

/** Objectives and constraints as Gaussian processes over the designs. */
@NullMarked
package org.sonde.criteria.optimization.internal.response;

import org.jspecify.annotations.NullMarked;

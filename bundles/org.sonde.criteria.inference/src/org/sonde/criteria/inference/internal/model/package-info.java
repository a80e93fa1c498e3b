/** The model of the measured values, and the likelihood that follows from it. */
@NullMarked
package org.sonde.criteria.inference.internal.model;

import org.jspecify.annotations.NullMarked;

/** What is asked: objectives, limits, scatter, and the designs to choose among. */
@NullMarked
package org.sonde.criteria.optimization.internal.problem;

import org.jspecify.annotations.NullMarked;

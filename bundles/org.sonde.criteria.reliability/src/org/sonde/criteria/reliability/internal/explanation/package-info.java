/** Tables that explain a probability: design points, and the inputs that drive failure. */
@NullMarked
package org.sonde.criteria.reliability.internal.explanation;

import org.jspecify.annotations.NullMarked;

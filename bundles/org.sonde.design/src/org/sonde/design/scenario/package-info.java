/** Designs times scenarios: the inputs to choose, joined with draws of the uncertain ones. */
@NullMarked
package org.sonde.design.scenario;

import org.jspecify.annotations.NullMarked;

/** Combines designs with scenarios: values of the inputs to choose, with draws of the uncertain inputs. */
@NullMarked
package org.sonde.design.scenario;

import org.jspecify.annotations.NullMarked;

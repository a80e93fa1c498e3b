/** Stepwise uncertainty reduction: criteria that integrate what a run would teach over the inputs. */
@NullMarked
package org.sonde.criteria.reliability.internal.sur;

import org.jspecify.annotations.NullMarked;

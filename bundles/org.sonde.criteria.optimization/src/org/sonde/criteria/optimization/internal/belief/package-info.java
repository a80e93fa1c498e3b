/** What the models say about the optimum: its interval, the valleys that are left, and its tables and charts. */
@NullMarked
package org.sonde.criteria.optimization.internal.belief;

import org.jspecify.annotations.NullMarked;

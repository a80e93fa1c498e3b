/** Estimates and samples of a process's hyperparameters. */
@NullMarked
package org.sonde.gp.internal.estimation;

import org.jspecify.annotations.NullMarked;

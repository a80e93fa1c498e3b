/** The adapter for any program that reads and writes files. */
@NullMarked
package org.sonde.solver.internal.command;

import org.jspecify.annotations.NullMarked;

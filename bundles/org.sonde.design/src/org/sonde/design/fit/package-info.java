/** The models of a set of runs, and what a user should know about them. */
@NullMarked
package org.sonde.design.fit;

import org.jspecify.annotations.NullMarked;

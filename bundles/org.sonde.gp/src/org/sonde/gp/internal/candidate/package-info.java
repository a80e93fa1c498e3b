/** The changes to a model that the search may try. Each knows one part, and no other candidate. */
@NullMarked
package org.sonde.gp.internal.candidate;

import org.jspecify.annotations.NullMarked;

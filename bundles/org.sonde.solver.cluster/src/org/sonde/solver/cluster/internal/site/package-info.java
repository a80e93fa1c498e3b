/** Where commands run and files lie: on this machine, or on another one over SSH. */
@NullMarked
package org.sonde.solver.cluster.internal.site;

import org.jspecify.annotations.NullMarked;

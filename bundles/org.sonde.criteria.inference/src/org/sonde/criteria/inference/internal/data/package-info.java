/** The measurements and their errors. */
@NullMarked
package org.sonde.criteria.inference.internal.data;

import org.jspecify.annotations.NullMarked;

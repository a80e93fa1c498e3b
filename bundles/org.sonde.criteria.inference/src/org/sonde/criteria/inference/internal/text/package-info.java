/** The tables, the charts and the warnings of an inference. */
@NullMarked
package org.sonde.criteria.inference.internal.text;

import org.jspecify.annotations.NullMarked;

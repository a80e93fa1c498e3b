/** A study in words, charts and HTML. The terminal, the views and the report all use it. */
@NullMarked
package org.sonde.report;

import org.jspecify.annotations.NullMarked;

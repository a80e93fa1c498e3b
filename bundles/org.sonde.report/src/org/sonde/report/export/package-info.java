/** A study's models as predictions, and as code that needs no Sonde. */
@NullMarked
package org.sonde.report.export;

import org.jspecify.annotations.NullMarked;

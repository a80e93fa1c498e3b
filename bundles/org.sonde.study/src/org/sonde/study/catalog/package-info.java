/** The contributions that are installed. This is the one place that reads the extension registry. */
@NullMarked
package org.sonde.study.catalog;

import org.jspecify.annotations.NullMarked;

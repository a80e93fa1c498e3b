/** The text formats: YAML, CSV and JSON. */
@NullMarked
package org.sonde.study.text;

import org.jspecify.annotations.NullMarked;

/** Text files, YAML and JSON. */
@NullMarked
package org.sonde.study.text;

import org.jspecify.annotations.NullMarked;

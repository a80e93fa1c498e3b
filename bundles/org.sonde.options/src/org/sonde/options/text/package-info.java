/** Numbers and words as people write them. */
@NullMarked
package org.sonde.options.text;

import org.jspecify.annotations.NullMarked;

/** doc */
@NullMarked
package org.sonde.design.builtin;

import org.jspecify.annotations.NullMarked;

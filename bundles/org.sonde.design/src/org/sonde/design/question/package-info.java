/** How one question sees the inputs of a study: with some held, or taken from another answer, or swept. */
@NullMarked
package org.sonde.design.question;

import org.jspecify.annotations.NullMarked;

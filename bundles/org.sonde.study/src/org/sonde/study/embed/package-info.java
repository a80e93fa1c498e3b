/** The entry point for Java programs. */
@NullMarked
package org.sonde.study.embed;

import org.jspecify.annotations.NullMarked;

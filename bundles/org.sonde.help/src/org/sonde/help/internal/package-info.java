/** The manual as Eclipse Help. */
@NullMarked
package org.sonde.help.internal;

import org.jspecify.annotations.NullMarked;

/** The {@code sonde} command. */
@NullMarked
package org.sonde.cli.internal;

import org.jspecify.annotations.NullMarked;

/** The texts that the user reads, from message bundles. */
@NullMarked
package org.sonde.ui.internal.messages;

import org.jspecify.annotations.NullMarked;

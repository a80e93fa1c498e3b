/** The user's preferences, and the studies that were open last. */
@NullMarked
package org.sonde.ui.internal.preferences;

import org.jspecify.annotations.NullMarked;

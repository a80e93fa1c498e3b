/** What every part of running a study shares. */
@NullMarked
package org.sonde.study;

import org.jspecify.annotations.NullMarked;

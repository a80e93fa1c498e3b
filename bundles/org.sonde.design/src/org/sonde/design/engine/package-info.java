/** The ask/tell loop. It knows no file, process or widget. */
@NullMarked
package org.sonde.design.engine;

import org.jspecify.annotations.NullMarked;

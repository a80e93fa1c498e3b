/** Tables as people save them: text with any separator, and workbooks. */
@NullMarked
package org.sonde.study.table;

import org.jspecify.annotations.NullMarked;

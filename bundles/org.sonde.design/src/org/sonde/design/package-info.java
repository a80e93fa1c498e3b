/** What a study is about: its inputs, its outputs and its runs. */
@NullMarked
package org.sonde.design;

import org.jspecify.annotations.NullMarked;

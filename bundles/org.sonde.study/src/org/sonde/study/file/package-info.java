/** The study file, checked and turned into the objects that run it. */
@NullMarked
package org.sonde.study.file;

import org.jspecify.annotations.NullMarked;

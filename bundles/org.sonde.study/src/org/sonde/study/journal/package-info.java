/** The journal: an append-only file of JSON Lines, from which all else about a study's progress is rebuilt. */
@NullMarked
package org.sonde.study.journal;

import org.jspecify.annotations.NullMarked;

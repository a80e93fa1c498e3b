/** What an engineer explores a study with, as data. The workbench only draws it. */
@NullMarked
package org.sonde.report.explore;

import org.jspecify.annotations.NullMarked;

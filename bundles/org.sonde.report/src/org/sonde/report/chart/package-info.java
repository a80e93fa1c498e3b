/**
 * Charts as data, and their drawing. They are drawn here, and not by a Java 2D library, because that needs system
 * fonts, which cluster nodes often lack, and because the SVG writer of the usual one is under the GPL.
 */
@NullMarked
package org.sonde.report.chart;

import org.jspecify.annotations.NullMarked;

/** The probability that outputs exceed or meet their limits: at a point, and over the law of the inputs. */
@NullMarked
package org.sonde.design.event;

import org.jspecify.annotations.NullMarked;

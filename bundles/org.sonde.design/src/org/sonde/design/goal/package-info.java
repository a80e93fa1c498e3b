/** The extension points for goals, which answer a question from the models, and criteria, which choose the next run. */
@NullMarked
package org.sonde.design.goal;

import org.jspecify.annotations.NullMarked;

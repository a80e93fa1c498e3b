/** Forms over the text of a study, made from the options that contributions declare. */
@NullMarked
package org.sonde.ui.internal.form;

import org.jspecify.annotations.NullMarked;

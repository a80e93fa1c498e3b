package org.sonde.workbench.internal;

import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The texts of this bundle's {@code messages.properties}. */
final class Messages {
    private static final ResourceBundle BUNDLE =
            ResourceBundle.getBundle(Messages.class.getPackageName() + ".messages");

    private Messages() {}

    static String text(String key, @Nullable Object... arguments) {
        return org.sonde.ui.internal.messages.Messages.from(BUNDLE, key, arguments);
    }
}

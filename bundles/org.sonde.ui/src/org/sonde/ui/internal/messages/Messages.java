package org.sonde.ui.internal.messages;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The texts of {@code messages.properties}. */
public final class Messages {
    private static final ResourceBundle BUNDLE =
            ResourceBundle.getBundle(Messages.class.getPackageName() + ".messages");

    private Messages() {}

    public static String text(String key, @Nullable Object... arguments) {
        return from(BUNDLE, key, arguments);
    }

    /** The same from another bundle's texts. A number is written as in a study file, whatever the locale. */
    public static String from(ResourceBundle bundle, String key, @Nullable Object... arguments) {
        return MessageFormat.format(
                bundle.getString(key), Stream.of(arguments).map(String::valueOf).toArray());
    }
}

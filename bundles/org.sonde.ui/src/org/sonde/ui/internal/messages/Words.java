package org.sonde.ui.internal.messages;

import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import org.sonde.options.Contribution;
import org.sonde.options.Option;

/**
 * The engineer's words for the keys and ids of a study file. One that {@code words.properties} lacks is shown as it is
 * spelt.
 */
public final class Words {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle(Words.class.getPackageName() + ".words");

    private Words() {}

    /** {@code scope} is the id of the contribution, or the key of the group, that has the option. */
    public static String label(String scope, Option<?> option) {
        return scoped("key", scope, option)
                .orElseGet(() -> option.name().substring(0, 1).toUpperCase(Locale.ROOT)
                        + option.name().substring(1).replace('-', ' '));
    }

    /** The option's own help, unless that speaks of YAML. */
    public static String help(String scope, Option<?> option) {
        return scoped("help", scope, option).orElse(option.help());
    }

    /** The name of a goal, an adapter, a launcher or a kind of input. */
    public static String title(String id) {
        return find("title." + id).orElse(id);
    }

    /** What a contribution is for. */
    public static String about(String id, Contribution contribution) {
        return find("about." + id).orElseGet(contribution::summary);
    }

    /** One of the words that an option may hold. */
    public static String value(String word) {
        return find("value." + word).orElse(word);
    }

    private static Optional<String> scoped(String kind, String scope, Option<?> option) {
        return find(kind + "." + scope + "." + option.name()).or(() -> find(kind + "." + option.name()));
    }

    private static Optional<String> find(String key) {
        return BUNDLE.containsKey(key) ? Optional.of(BUNDLE.getString(key)) : Optional.empty();
    }
}

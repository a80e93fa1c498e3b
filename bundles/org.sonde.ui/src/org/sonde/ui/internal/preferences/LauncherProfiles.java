package org.sonde.ui.internal.preferences;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.sonde.options.Diagnostics;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.study.text.Yaml;
import org.sonde.study.text.YamlWriter;
import org.sonde.ui.internal.Ids;

/** Launchers that the user has saved by name, for any study. */
public final class LauncherProfiles {
    private LauncherProfiles() {}

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode(Ids.BUNDLE + ".launchers");
    }

    public static List<String> names() {
        try {
            return Stream.of(node().keys()).sorted().toList();
        } catch (BackingStoreException unreadable) {
            Platform.getLog(LauncherProfiles.class).warn(unreadable.getMessage(), unreadable);
            return List.of();
        }
    }

    public static Optional<Node> find(String name) {
        return Optional.ofNullable(node().get(name, null))
                .flatMap(text -> new Diagnostics().attempt(() -> Yaml.parse(text, Place.NOWHERE.file())));
    }

    public static void put(String name, Node launcher) {
        node().put(name, YamlWriter.flow(launcher));
        flush();
    }

    public static void remove(String name) {
        node().remove(name);
        flush();
    }

    /** Eclipse would save them only at an orderly end. */
    private static void flush() {
        try {
            node().flush();
        } catch (BackingStoreException unwritable) {
            Platform.getLog(LauncherProfiles.class).warn(unwritable.getMessage(), unwritable);
        }
    }
}

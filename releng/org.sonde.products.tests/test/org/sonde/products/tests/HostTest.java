package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plain Eclipse, into which the build has had the p2 director install our update site. */
class HostTest {
    private static final Path BUILT = Product.ROOT.resolve("releng/org.sonde.host/target");

    /** The title differs between releases. */
    private static final String LIST_OF_WIZARDS = "(New|Select a wizard)";

    private static List<Path> jars(Path folder, String glob) throws IOException {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder.resolve("plugins"), glob)) {
            return StreamSupport.stream(found.spliterator(), false).toList();
        }
    }

    @Test
    void theHostHadNoneOfOurBundlesAndTheSiteHasNoneOfEclipses() throws IOException {
        assertEquals(List.of(), jars(BUILT.resolve("repository"), "org.sonde.{ui,study,options,wrapped.ejml}*"));
        assertEquals(List.of(), jars(Product.ROOT.resolve("releng/org.sonde.site/target/repository"), "org.eclipse.*"));
    }

    @Test
    void theWizardOpensFromFileNew(@TempDir Path folder) throws Exception {
        Path host = BUILT.resolve("products/org.sonde.host/linux/gtk/x86_64");
        // Eclipse would otherwise register itself as the user's handler of links, and log an error without xdg-mime.
        Path preferences = Files.writeString(
                folder.resolve("preferences.ini"), "org.eclipse.urischeme/skipAutoRegistration=true\n");
        try (Desktop desktop = new Desktop(folder)) {
            desktop.start(
                    Product.tool("java"),
                    "-Djava.io.tmpdir=" + folder,
                    "-jar",
                    jars(host, "org.eclipse.equinox.launcher_*").get(0),
                    "-pluginCustomization",
                    preferences,
                    "-data",
                    desktop.workspace());
            desktop.focus("workspace.*").pressUntil("ctrl+n", () -> desktop.shows(LIST_OF_WIZARDS));
            desktop.focus(LIST_OF_WIZARDS);
            Product.waitUntil(() -> {
                desktop.xdotool("sleep", "1", "key", "ctrl+a", "type", "Sonde Study");
                desktop.xdotool("sleep", "1.5", "key", "alt+n", "sleep", "2");
                return desktop.shows("New Study");
            });
            assertEquals(List.of(), desktop.errors());
        }
    }
}

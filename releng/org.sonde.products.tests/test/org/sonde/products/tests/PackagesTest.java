package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The archives, as a user who is not root gets them: unpacked outside the checkout, into a folder that is read-only.
 */
class PackagesTest {
    private static final Path ARCHIVES = Product.ROOT.resolve("releng/org.sonde.products/target/products");

    /** Runs a script as a user without privileges, in a folder that such a user owns. */
    static String asUser(Path folder, String script) throws IOException, InterruptedException {
        if (!System.getProperty("user.name").equals("root")) {
            return Product.call("sh", "-ec", "cd \"$0\"; " + script, folder);
        }
        Product.require("setpriv");
        Product.call("chown", "-R", "65534", folder);
        return Product.call(
                "setpriv",
                "--reuid=65534",
                "--regid=65534",
                "--clear-groups",
                "env",
                "HOME=" + folder,
                "sh",
                "-ec",
                "cd \"$0\"; " + script,
                folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"headless", "desktop"})
    void aLinuxArchiveRunsTheFlood(String product, @TempDir Path folder) throws Exception {
        Files.copy(ARCHIVES.resolve("sonde-" + product + "-linux.gtk.x86_64.tar.gz"), folder.resolve("sonde.tar.gz"));
        Files.copy(Product.ROOT.resolve("examples/flood/flood.study.yaml"), folder.resolve("flood.study.yaml"));
        String printed = asUser(folder, """
        mkdir 'my programs'; tar -xzf sonde.tar.gz -C 'my programs'; chmod -R a-w 'my programs'
        trap "chmod -R u+w 'my programs'" EXIT
        'my programs'/sonde run flood.study.yaml
        """);
        assertTrue(printed.contains("Converged after") && printed.matches("(?s).*57.5 m: 3\\.[3-6]\\de-4.*"), printed);
    }

    @ParameterizedTest
    @CsvSource({
        "win32.win32.x86_64.zip, sonde.cmd, swt.win32",
        "macosx.cocoa.aarch64.tar.gz, sonde, swt.cocoa.macosx.aarch64",
        "macosx.cocoa.x86_64.tar.gz, sonde, swt.cocoa.macosx.x86_64"
    })
    void theOtherSystemsHaveTheirLauncherAndTheirWidgets(String system, String launcher, String widgets)
            throws Exception {
        Product.require("the profile packages", Files.exists(ARCHIVES.resolve("sonde-desktop-" + system)));
        for (String product : List.of("headless", "desktop")) {
            Path archive = ARCHIVES.resolve("sonde-" + product + "-" + system);
            List<String> entries = (system.endsWith(".zip")
                            ? Product.call(Product.tool("jar"), "tf", archive)
                            : Product.call("tar", "-tzf", archive))
                    .lines()
                    .toList();
            String home = entries.stream()
                    .filter(entry -> entry.matches("(.*/)?" + launcher))
                    .findFirst()
                    .orElseThrow()
                    .replaceFirst("[^/]*$", "");
            assertTrue(
                    entries.stream()
                            .anyMatch(entry -> entry.startsWith(home + "plugins/org.eclipse.equinox.launcher_")),
                    home);
            assertEquals(product.equals("desktop"), entries.stream().anyMatch(entry -> entry.contains(widgets)));
        }
    }
}

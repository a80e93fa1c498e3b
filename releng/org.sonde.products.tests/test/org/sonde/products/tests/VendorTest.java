package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What someone needs who ships Sonde in a product of their own. */
class VendorTest {
    private static final Path SITE = Product.ROOT.resolve("releng/org.sonde.site/target/repository");

    private static Set<String> bundlesIn(Path folder) throws IOException {
        try (Stream<Path> plugins = Files.list(folder.resolve("plugins"))) {
            return plugins.map(plugin -> plugin.getFileName().toString().replaceFirst("_\\d+\\.\\d.*", ""))
                    .collect(Collectors.toSet());
        }
    }

    private static boolean isOurs(String bundle) {
        return bundle.startsWith("org.sonde.") && !bundle.startsWith("org.sonde.wrapped.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"headless", "desktop"})
    void aProductsNoticesNameEachOfItsLibraries(String product) throws IOException {
        Path home = Product.ROOT.resolve(
                "releng/org.sonde.products/target/products/org.sonde." + product + "/linux/gtk/x86_64");
        List<String> named = Files.readAllLines(home.resolve("NOTICES.md")).stream()
                .filter(line -> line.startsWith("| "))
                .flatMap(row -> Pattern.compile("`([^`]+)`")
                        .matcher(row.split("\\|")[2])
                        .results())
                .map(bundle -> bundle.group(1))
                .toList();
        assertEquals(
                List.of(),
                bundlesIn(home).stream()
                        .filter(bundle -> !isOurs(bundle) && named.stream().noneMatch(bundle::startsWith))
                        .toList());
        assertTrue(Files.readString(home.resolve("licences/Apache-2.0.txt")).contains("Apache License"));
    }

    @Test
    void theSiteHasTheSourceOfEachOfOurBundles() throws IOException {
        Set<String> bundles = bundlesIn(SITE);
        assertTrue(bundles.contains("org.sonde.ui"));
        assertEquals(
                List.of(),
                bundles.stream()
                        .filter(bundle ->
                                isOurs(bundle) && !bundle.endsWith(".source") && !bundles.contains(bundle + ".source"))
                        .toList());
    }
}

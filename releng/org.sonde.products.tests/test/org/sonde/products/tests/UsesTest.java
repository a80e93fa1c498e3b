package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** With {@code uses}, OSGi gives a client the same version of each package that an API package's members name. */
class UsesTest {
    private static final Pattern TYPE = Pattern.compile("\\b((?:org|com)(?:\\.[a-z]\\w*)+)\\.[A-Z]");
    private static final Pattern EXPORT = Pattern.compile("([\\w.]+);version=\"[\\d.]+\";uses:=\"([^\"]*)\"");

    @Test
    void eachApiPackageDeclaresThePackagesThatItsMembersName() throws IOException {
        Set<String> needed = new TreeSet<>();
        for (String member : Files.readAllLines(Product.ROOT.resolve("releng/api.txt"))) {
            List<String> named =
                    TYPE.matcher(member).results().map(type -> type.group(1)).toList();
            named.stream()
                    .filter(other -> !other.equals(named.get(0)))
                    .forEach(other -> needed.add(named.get(0) + " uses " + other));
        }
        assertFalse(needed.isEmpty());
        try (DirectoryStream<Path> bundles = Files.newDirectoryStream(Product.ROOT.resolve("bundles"), "org.sonde.*")) {
            for (Path bundle : bundles) {
                EXPORT.matcher(Files.readString(bundle.resolve("META-INF/MANIFEST.MF"))
                                .replaceAll("\\s", ""))
                        .results()
                        .forEach(export -> Stream.of(export.group(2).split(","))
                                .forEach(other -> needed.remove(export.group(1) + " uses " + other)));
            }
        }
        assertEquals(Set.of(), needed, "Add these to the uses directives in Export-Package");
    }
}

package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final Pattern USE = Pattern.compile("Messages\\.text\\(\\s*\"([^\"]+)\"");

    private static Properties load(Path file) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Files.readString(file)));
        return texts;
    }

    private static void assertInStep(String bundle, String messages) throws IOException {
        Path home = InWorkbench.ROOT.resolve("bundles").resolve(bundle);
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.walk(home.resolve("src"))) {
            for (Path source :
                    files.filter(file -> file.toString().endsWith(".java")).toList()) {
                USE.matcher(Files.readString(source)).results().forEach(use -> used.add(use.group(1)));
            }
        }
        Properties texts = load(home.resolve("src").resolve(messages));
        assertEquals(used, new TreeSet<>(texts.stringPropertyNames()));
        for (String key : used) {
            assertFalse(
                    texts.getProperty(key).replaceAll("''|'[{}]'", "").contains("'"),
                    key + " has an apostrophe that is not doubled");
        }
        assertEquals(
                Pattern.compile("[\">]%([\\w.-]+)")
                        .matcher(Files.readString(home.resolve("plugin.xml")))
                        .results()
                        .map(use -> use.group(1))
                        .collect(Collectors.toSet()),
                load(home.resolve("plugin.properties")).stringPropertyNames());
    }

    @Test
    void eachKeyThatIsUsedHasItsTextAndNoTextIsLeftOver() throws IOException {
        assertInStep("org.sonde.ui", "org/sonde/ui/internal/messages/messages.properties");
        assertInStep("org.sonde.workbench", "org/sonde/workbench/internal/messages.properties");
    }
}

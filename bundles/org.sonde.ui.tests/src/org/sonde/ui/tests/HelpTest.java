package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IToc;
import org.eclipse.help.ITopic;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.sonde.help.internal.Manual;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.widgets.Widgets;

class HelpTest extends InWizard {
    /** Asks as Eclipse's help server does, which the tests' host lacks. */
    private static String page(String href) throws IOException, ReflectiveOperationException {
        String[] parts = href.replaceFirst("#.*", "").split("/", 3);
        try (InputStream content = (InputStream) Platform.getBundle("org.eclipse.help")
                .loadClass("org.eclipse.help.internal.util.ResourceLocator")
                .getMethod("openFromProducer", Bundle.class, String.class, String.class)
                .invoke(null, Platform.getBundle(parts[1]), parts[2], "en")) {
            assertNotNull(content, href);
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void theContentsHaveEachPageOfTheManual() throws Exception {
        IToc book = Stream.of(HelpSystem.getTocs())
                .filter(toc -> toc.getLabel().equals("Sonde"))
                .findFirst()
                .orElseThrow();
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            assertEquals(files.filter(file -> file.toString().endsWith(".md")).count(), book.getTopics().length);
        }
        for (ITopic topic : book.getTopics()) {
            assertTrue(page(topic.getHref()).contains("<h1 id="), topic.getHref());
        }
        assertTrue(page("/org.sonde.help/README.html").contains("href=\"docs/how-to/workbench.html\""));
    }

    @Test
    void eachPageAndViewLeadsToASectionThatExists() throws Exception {
        StudyResources.open(page(), write("my.study.yaml", "inputs: []\n"));
        for (String id : Ids.VIEWS) {
            view(id);
        }
        List<String> contexts = Stream.of(Screen.window(), open())
                .flatMap(screen -> Widgets.descendants(screen.root()))
                .map(control -> String.valueOf(control.getData("org.eclipse.ui.help")))
                .filter(id -> id.startsWith(Ids.BUNDLE))
                .distinct()
                .toList();
        assertEquals(5 + 6 + 11, contexts.size(), contexts::toString);
        for (String id : contexts) {
            String href = HelpSystem.getContext(id).getRelatedTopics()[0].getHref();
            assertTrue(page(href).contains(" id=\"" + href.replaceFirst(".*#", "") + "\""), href);
        }
    }

    @Test
    void theCopyForABrowserHasNoBrokenLinkOrPicture() throws IOException {
        Manual.export(folder);
        int links = 0;
        for (String page : Manual.pages()) {
            Matcher link =
                    Pattern.compile("(?:href|src)=\"([^\"#:]+)[\"#]").matcher(Files.readString(folder.resolve(page)));
            for (; link.find(); links++) {
                assertTrue(
                        Files.exists(folder.resolve(page).resolveSibling(link.group(1))), page + ": " + link.group(1));
            }
        }
        assertTrue(links > 100);
    }
}

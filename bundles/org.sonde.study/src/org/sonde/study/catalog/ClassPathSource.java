package org.sonde.study.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.sonde.options.Place;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The extensions of plain jars: each one's {@code plugin.xml} on the class path. */
final class ClassPathSource {
    private ClassPathSource() {}

    static Function<String, List<Declared>> read(ClassLoader loader) {
        Map<String, List<Declared>> byPoint = new HashMap<>();
        loader.resources("plugin.xml").forEach(file -> {
            NodeList extensions = parse(file).getElementsByTagName("extension");
            String jar = file.getPath().replaceFirst("!?/plugin.xml$", "").replaceFirst(".*/", "");
            for (int k = 0; k < extensions.getLength(); k++) {
                Element extension = (Element) extensions.item(k);
                for (org.w3c.dom.Node child = extension.getFirstChild();
                        child != null;
                        child = child.getNextSibling()) {
                    if (child instanceof Element element && element.hasAttribute("id")) {
                        String className = element.getAttribute("class");
                        byPoint.computeIfAbsent(extension.getAttribute("point"), point -> new ArrayList<>())
                                .add(new Declared(
                                        element.getAttribute("id"),
                                        jar,
                                        className,
                                        () -> loader.loadClass(className)
                                                .getConstructor()
                                                .newInstance()));
                    }
                }
            }
        });
        return point -> byPoint.getOrDefault(point, List.of());
    }

    private static Document parse(URL file) {
        try (InputStream stream = file.openStream()) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            return factory.newDocumentBuilder().parse(stream);
        } catch (IOException | ParserConfigurationException | SAXException broken) {
            throw Place.NOWHERE.refuse(
                    "Cannot read " + file + ": " + broken.getMessage(), "Fix it, or take its jar off the class path.");
        }
    }
}

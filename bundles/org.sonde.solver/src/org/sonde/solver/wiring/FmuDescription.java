package org.sonde.solver.wiring;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.io.input.XmlStreamReader;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;
import org.sonde.solver.RunFailedException;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What an FMU for co-simulation says of itself, after the FMI standards 2 and 3. Whatever Sonde does not need is
 * ignored, and so are arrays, clocks and binary variables.
 *
 * @param token the GUID, or the instantiation token
 * @param experiment the attributes of its default experiment that are numbers
 * @param variables by name, in the file's order
 * @param files the names of all the files in its archive
 */
public record FmuDescription(
        int version,
        String identifier,
        String token,
        Map<String, Double> experiment,
        Map<String, Variable> variables,
        List<String> files) {
    private static final long LARGEST = 4L << 30;
    private static final Pattern TYPES =
            Pattern.compile("Real|Integer|Float(32|64)|U?Int(8|16|32|64)|Boolean|Enumeration|String");
    private static final Pattern LEAVES =
            Pattern.compile("(?s)[/\\\\].*|[A-Za-z]:.*|(.*[/\\\\])?\\.\\.([/\\\\].*)?|.*\0.*");

    /**
     * One scalar variable.
     *
     * @param type as the standard spells it, such as Real or Int32
     * @param start empty if it has none
     * @param items the values of an enumeration, by name
     */
    public record Variable(
            String name,
            long reference,
            String type,
            String causality,
            boolean constant,
            String unit,
            String start,
            String description,
            Map<String, String> items) {
        public boolean canBeSet() {
            return !constant
                    && (causality.equals("input") || !start.isEmpty() && !causality.equals("structuralParameter"));
        }

        public boolean isNumber() {
            return !type.equals("String");
        }

        public boolean isReal() {
            return type.equals("Real") || type.startsWith("Float");
        }
    }

    /** {@code namedAt} is where the user named the file. */
    public static FmuDescription read(Path file, Place namedAt) {
        String fix = "Export it again, as FMI 2 or 3 for co-simulation.";
        try (ZipFile zip = open(file)) {
            List<String> files = zip.stream().map(ZipEntry::getName).toList();
            files.stream().filter(LEAVES.asMatchPredicate()).findFirst().ifPresent(name -> {
                throw namedAt.refuse(
                        "The FMU " + file + " has the path " + RunFailedException.quote(name)
                                + ", which leaves its archive.",
                        "Do not use it. Get it again from its maker.");
            });
            if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > LARGEST) {
                throw namedAt.refuse(
                        "The FMU " + file + " unpacks to more than 4 GB.", "Export it with smaller resources.");
            }
            ZipEntry entry = Optional.ofNullable(zip.getEntry("modelDescription.xml"))
                    .orElseThrow(
                            () -> namedAt.refuse("The FMU " + file + " has no modelDescription.xml at its top.", fix));
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            // The usual handler prints each error too.
            parser.setErrorHandler(new DefaultHandler());
            Element root = parser.parse(new InputSource(XmlStreamReader.builder()
                            .setInputStream(zip.getInputStream(entry))
                            .get()))
                    .getDocumentElement();
            String version = root.getAttribute("fmiVersion");
            if (!version.matches("[23]\\..*")) {
                throw namedAt.refuse(
                        "The FMU " + file + " has the FMI version " + RunFailedException.quote(version) + ".", fix);
            }
            Element kind = children(root, "CoSimulation")
                    .findFirst()
                    .orElseThrow(() -> namedAt.refuse(
                            "The FMU " + file + " is not for co-simulation: it has no solver of its own.", fix));
            return new FmuDescription(
                    version.charAt(0) - '0',
                    kind.getAttribute("modelIdentifier"),
                    root.getAttribute(version.startsWith("2") ? "guid" : "instantiationToken"),
                    experiment(root),
                    variables(root),
                    files);
        } catch (ZipException broken) {
            throw namedAt.refuse("The FMU " + file + " is not a whole zip archive.", fix);
        } catch (SAXException | ParserConfigurationException | NumberFormatException mistake) {
            throw namedAt.refuse("The modelDescription.xml of " + file + " is wrong: " + mistake.getMessage(), fix);
        } catch (IOException error) {
            throw FileErrors.unreadable("FMU", file, namedAt, error);
        }
    }

    /** A name that is not marked as UTF-8 may be in any code page, and must not stop the reading. */
    public static ZipFile open(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static Stream<Element> children(Element parent, String tag) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, node -> node.getNextSibling())
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .filter(child -> tag.isEmpty() || child.getTagName().equals(tag));
    }

    private static Map<String, Double> experiment(Element root) {
        Map<String, Double> numbers = new HashMap<>();
        children(root, "DefaultExperiment")
                .forEach(given -> Stream.of("startTime", "stopTime", "stepSize", "tolerance")
                        .forEach(key -> Decimals.parse(given.getAttribute(key).strip())
                                .ifPresent(value -> numbers.put(key, value))));
        return numbers;
    }

    /** In FMI 2, a variable or a type has a child that gives its kind. In FMI 3, its own tag does. */
    private static Element typed(Element element) {
        return children(element, "")
                .filter(child -> TYPES.matcher(child.getTagName()).matches())
                .findFirst()
                .orElse(element);
    }

    private static Map<String, Variable> variables(Element root) {
        Map<String, Element> types = new HashMap<>();
        children(root, "TypeDefinitions")
                .flatMap(all -> children(all, ""))
                .forEach(type -> types.put(type.getAttribute("name"), typed(type)));
        Map<String, Variable> variables = new LinkedHashMap<>();
        children(root, "ModelVariables").flatMap(all -> children(all, "")).forEach(element -> {
            Element own = typed(element);
            Element declared = types.getOrDefault(own.getAttribute("declaredType"), own);
            if (TYPES.matcher(own.getTagName()).matches()
                    && children(element, "Dimension").findAny().isEmpty()) {
                Map<String, String> items = new LinkedHashMap<>();
                children(declared, "Item")
                        .forEach(item -> items.put(item.getAttribute("name"), item.getAttribute("value")));
                Stream.concat(Stream.of(element), children(element, "Alias"))
                        .forEach(named -> variables.put(
                                named.getAttribute("name"),
                                new Variable(
                                        named.getAttribute("name"),
                                        Long.parseLong(element.getAttribute("valueReference")
                                                .strip()),
                                        own.getTagName(),
                                        element.getAttribute("causality"),
                                        element.getAttribute("variability").equals("constant"),
                                        (own.hasAttribute("unit") ? own : declared).getAttribute("unit"),
                                        children(own, "Start")
                                                .findFirst()
                                                .map(start -> start.getAttribute("value"))
                                                .orElse(own.getAttribute("start")),
                                        named.getAttribute("description"),
                                        items)));
            }
        });
        return variables;
    }
}

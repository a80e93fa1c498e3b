package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The first promise: what programs may rely on is recorded in {@code releng/api.txt}, and none of it goes. A line of
 * the record is an extension point, a command's flag, a contribution's option, or a member of a package that is
 * exported to all.
 */
class ApiTest {
    private static final Path RECORD = Product.ROOT.resolve("releng/api.txt");
    private static final Pattern OPEN_EXPORT = Pattern.compile("(org\\.sonde[\\w.]*);version=\"([\\d.]+)\"(?!;x-)");
    private static final Pattern OWN_TYPE = Pattern.compile("(org\\.sonde[a-z.]*)\\.[A-Z]");

    private static List<Path> list(Path folder, String glob) throws IOException {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, glob)) {
            return StreamSupport.stream(found.spliterator(), false).sorted().toList();
        }
    }

    @Test
    void nothingRecordedIsGoneAndAllThatIsNewIsRecorded(@TempDir Path folder) throws Exception {
        Set<String> packages = new HashSet<>();
        Set<String> now = new TreeSet<>(commandsAndOptions(new Product(folder)));
        for (Path bundle : list(Product.ROOT.resolve("bundles"), "org.sonde.*")) {
            for (String name : OPEN_EXPORT
                    .matcher(Files.readString(bundle.resolve("META-INF/MANIFEST.MF")))
                    .results()
                    .map(export -> export.group(1))
                    .toList()) {
                packages.add(name);
                now.addAll(members(list(bundle.resolve("target/classes/" + name.replace('.', '/')), "*.class")));
            }
            if (Files.isDirectory(bundle.resolve("schema"))) {
                list(bundle.resolve("schema"), "*.exsd")
                        .forEach(schema -> now.add("point " + bundle.getFileName() + " " + schema.getFileName()));
            }
        }
        Path found = Files.write(
                Files.createDirectories(Product.ROOT.resolve("target")).resolve("api.txt"), now);
        List<String> recorded = Files.readAllLines(RECORD);
        assertEquals(
                List.of(),
                now.stream()
                        .filter(line ->
                                OWN_TYPE.matcher(line).results().anyMatch(type -> !packages.contains(type.group(1))))
                        .toList(),
                "These name a type that is not API");
        assertEquals(
                List.of(),
                recorded.stream().filter(line -> !now.contains(line)).toList(),
                "These are gone, which breaks programs");
        List<String> added =
                now.stream().filter(line -> !recorded.contains(line)).toList();
        assertEquals(
                List.of(),
                added.stream()
                        .filter(line -> line.contains(": abstract ")
                                        && recorded.stream()
                                                .anyMatch(
                                                        old -> old.startsWith(line.substring(0, line.indexOf(':') + 1)))
                                || line.endsWith(" required")
                                        && recorded.contains(line.replaceFirst("( \\S+){2}$", "")))
                        .toList(),
                "Programs that were written without these would break");
        assertEquals(List.of(), added, "If these are to be kept for good, copy " + found + " to " + RECORD);
    }

    /** OSGi's rule: a package whose API grows gets a higher version, so that a bundle can require the new members. */
    @Test
    void aPackageThatHasGrownHasAHigherVersion() throws IOException {
        List<String> api = Files.readAllLines(RECORD);
        Path file = RECORD.resolveSibling("api-versions.txt");
        Map<String, String[]> recorded = Files.readAllLines(file).stream()
                .map(line -> line.split(" "))
                .collect(Collectors.toMap(words -> words[0], words -> words));
        Set<String> now = new TreeSet<>();
        for (Path bundle : list(Product.ROOT.resolve("bundles"), "org.sonde.*")) {
            for (MatchResult export : OPEN_EXPORT
                    .matcher(Files.readString(bundle.resolve("META-INF/MANIFEST.MF")))
                    .results()
                    .toList()) {
                String name = export.group(1);
                long members = api.stream()
                        .filter(line -> line.matches(Pattern.quote(name) + "\\.[A-Z].*"))
                        .count();
                String[] before = recorded.get(name);
                assertTrue(
                        before == null
                                || Long.parseLong(before[2]) == members
                                || ModuleDescriptor.Version.parse(export.group(2))
                                                .compareTo(ModuleDescriptor.Version.parse(before[1]))
                                        > 0,
                        "Raise the minor version of " + name + ", in its export and in its imports");
                now.add(name + " " + export.group(2) + " " + members);
            }
        }
        Path found = Files.write(
                Files.createDirectories(Product.ROOT.resolve("target")).resolve("api-versions.txt"), now);
        assertEquals(Files.readAllLines(file), List.copyOf(now), "Copy " + found + " to " + file);
    }

    private static List<String> members(List<Path> classes) {
        StringWriter text = new StringWriter();
        assertEquals(
                0,
                ToolProvider.findFirst("javap")
                        .orElseThrow()
                        .run(
                                new PrintWriter(text),
                                new PrintWriter(System.err),
                                Stream.concat(
                                                Stream.of("-protected"),
                                                classes.stream().map(Path::toString))
                                        .toArray(String[]::new)));
        List<String> members = new ArrayList<>();
        String type = "";
        for (String line : text.toString()
                .lines()
                .map(each -> each.replaceAll("java\\.(lang|util(\\.function)?)\\.", ""))
                .toList()) {
            if (line.endsWith("{")) {
                type = line.startsWith("public ") ? line.replaceFirst(".*?(class|interface) ([\\w.$]+).*", "$2") : "";
            }
            // What every record and enumeration has goes without saying.
            if (!type.isEmpty()
                            && line.matches(".*[;{]")
                            && !line.matches(".* (toString|hashCode|equals|values|valueOf)\\(.*")
                    || line.contains("double[] values(") && !type.isEmpty()) {
                members.add(
                        type + ": " + line.strip().replaceFirst("^public ", "").replaceFirst(" ?[;{]$", ""));
            }
        }
        return members;
    }

    private static List<String> commandsAndOptions(Product product) throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        product.start("list", "--json")
                .json()
                .properties()
                .forEach(kind -> kind.getValue()
                        .forEach(contribution -> addOptions(
                                kind.getKey() + " " + contribution.get("id").asText(), contribution, lines)));
        for (String command : Pattern.compile("(?m)^  ([a-z][a-z-]*) ")
                .matcher(product.start("--help").out())
                .results()
                .map(found -> found.group(1))
                .toList()) {
            Pattern.compile("(?<![\\w-])--?[a-zA-Z][a-z-]*")
                    .matcher(product.start("help", command).out())
                    .results()
                    .forEach(flag -> lines.add("command " + command + " " + flag.group()));
        }
        return lines;
    }

    private static void addOptions(String path, JsonNode owner, List<String> lines) {
        lines.add(path);
        if (owner.path("required").asBoolean()) {
            lines.add(path + " required");
        }
        owner.get("options")
                .forEach(option -> addOptions(path + " " + option.get("name").asText(), option, lines));
    }
}

package org.sonde.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.options.BadInputException;
import org.sonde.options.Field;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.study.text.Yaml;
import org.sonde.study.text.YamlWriter;

/** Values to and from the text of their fields. Any text gives some value, which the study's check then judges. */
public final class FieldText {
    /** Blanks separate words, and quotes of either kind join them. A backslash is plain, as in a Windows path. */
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"?|'[^']*+'?|[^\\s\"']++)++");

    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"?|'([^']*+)'?");

    private FieldText() {}

    public static Optional<Node> read(Field.Kind kind, String typed) {
        String text = typed.strip();
        if (text.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (kind) {
                    case TEXT, CHOICE, FILE, OUTPUT -> Node.of(text);
                    case WORDS, FILES ->
                        Node.of(WORD.matcher(text)
                                .results()
                                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                                .toList());
                    case NUMBERS ->
                        Node.of(Stream.of(text.replaceAll("^\\[\\s*|\\s*]$", "").split("\\s*[,;]\\s*|\\s+"))
                                .map(word -> word.equals("null") ? new Node.Blank(Place.NOWHERE) : Node.of(word))
                                .toList());
                    case PAIRS -> pairs(text);
                    case GROUPS, ITEMS, OTHER -> yaml(text);
                });
    }

    public static String show(Field.Kind kind, Node value) {
        if (value instanceof Node.Sequence list && kind == Field.Kind.NUMBERS) {
            return list.items().stream().map(FieldText::plain).collect(Collectors.joining(", "));
        }
        if (value instanceof Node.Sequence list && (kind == Field.Kind.WORDS || kind == Field.Kind.FILES)) {
            return list.items().stream().map(item -> quoted(plain(item))).collect(Collectors.joining(" "));
        }
        if (value instanceof Node.Mapping pairs && kind == Field.Kind.PAIRS) {
            return pairs.entries().stream()
                    .map(pair ->
                            pair.key() + " = " + plain(pair.value()).strip().replace('\n', ' '))
                    .collect(Collectors.joining("\n"));
        }
        return plain(value);
    }

    /** A list with an item for each line that is not blank. */
    public static Optional<Node> readLines(String typed) {
        return Optional.of(typed.lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList())
                .filter(lines -> !lines.isEmpty())
                .map(Node::of);
    }

    public static String showLines(Node value) {
        return value instanceof Node.Sequence list
                ? list.items().stream().map(FieldText::plain).collect(Collectors.joining("\n"))
                : plain(value);
    }

    static String quoted(String word) {
        if (word.matches("[^\\s\"']+")) {
            return word;
        }
        return word.contains("\"") ? "'" + word.replace("'", "'\"'\"'") + "'" : "\"" + word + "\"";
    }

    static String plain(Node value) {
        return value instanceof Node.Scalar scalar ? scalar.text() : YamlWriter.flow(value);
    }

    private static Node pairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.split("=", 2))
                .forEach(parts -> pairs.put(parts[0].strip(), parts.length > 1 ? parts[1].strip() : ""));
        return Node.of(pairs);
    }

    private static Node yaml(String text) {
        try {
            return Yaml.parse(text, Place.NOWHERE.file());
        } catch (BadInputException halfTyped) {
            return Node.of(text);
        }
    }
}

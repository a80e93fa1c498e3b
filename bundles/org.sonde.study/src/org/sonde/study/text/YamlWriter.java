package org.sonde.study.text;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sonde.options.Entry;
import org.sonde.options.Node;

/** Writes nodes as YAML in the style of the examples. */
public final class YamlWriter {
    private static final Pattern PLAIN = Pattern.compile(
            "(?!null$|Null$|NULL$|-$|- |---|\\.\\.\\.)[\\p{L}\\p{N}_./+(-][\\p{L}\\p{N}_./+()^ -]*(?<! )");
    private static final int LONGEST_LINE = 90;

    private YamlWriter() {}

    /** A whole file: a line for each key, and for each item of a list of groups or of a long group. */
    public static String document(Node.Mapping root) {
        StringBuilder text = new StringBuilder();
        root.entries().forEach(entry -> block(entry, "", text));
        return text.toString();
    }

    private static void block(Entry<Node> entry, String indent, StringBuilder text) {
        String line = indent + entry(entry.key(), entry.value());
        String heading = indent + scalar(entry.key()) + ":\n";
        if (entry.value() instanceof Node.Sequence sequence
                && sequence.items().stream().anyMatch(Node.Mapping.class::isInstance)) {
            text.append(heading);
            sequence.items()
                    .forEach(item -> text.append(indent)
                            .append("  - ")
                            .append(flow(item))
                            .append('\n'));
        } else if (entry.value() instanceof Node.Mapping mapping && line.length() > LONGEST_LINE) {
            text.append(heading);
            mapping.entries().forEach(inner -> block(inner, indent + "  ", text));
        } else {
            text.append(line).append('\n');
        }
    }

    /** A value on one line. */
    public static String flow(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> entry(entry.key(), entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(YamlWriter::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return node instanceof Node.Scalar scalar ? scalar(scalar.text()) : "null";
    }

    /** The same without the braces around a group, for a sentence. */
    public static String unbraced(Node node) {
        return flow(node).replaceAll("^\\{|}$", "");
    }

    static String entry(String key, Node value) {
        return scalar(key) + ": " + flow(value);
    }

    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return text.chars().anyMatch(Character::isISOControl) ? Json.write(text) : "'" + text.replace("'", "''") + "'";
    }
}

package org.sonde.study.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.Place;

/** The text of a study, changed one value at a time, with its comments and layout kept. Immutable. */
public final class StudyText {
    private final Path file;
    private final String text;
    private final Node.Mapping root;

    /**
     * Parses the text.
     *
     * @param file where it is or will be kept: places name it, and paths are relative to it
     * @throws BadInputException if it is not YAML with keys at the top
     */
    public StudyText(Path file, String text) {
        this.file = file;
        this.text = text;
        if (!(Yaml.parse(text, file) instanceof Node.Mapping mapping)) {
            throw new Place(file, 1)
                    .refuse(
                            "This is not a study.",
                            "A study file has the keys 'inputs', 'outputs' and 'goal'. See examples/flood.");
        }
        root = mapping;
    }

    public static StudyText read(Path file) {
        return new StudyText(file, TextFiles.read(file, "study file", Place.NOWHERE));
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public Node.Mapping root() {
        return root;
    }

    /** The value at a route, unless it is absent or null. */
    public Optional<Node> get(Route route) {
        return route.in(root).filter(node -> !(node instanceof Node.Blank));
    }

    /** The single value at a route; empty if there is none. */
    public String word(Route route) {
        return get(route).orElse(null) instanceof Node.Scalar scalar ? scalar.text() : "";
    }

    /** The keys of the group at a route; none if there is no such group. */
    public List<String> keys(Route route) {
        return get(route).orElse(null) instanceof Node.Mapping mapping
                ? mapping.entries().stream().map(Entry::key).toList()
                : List.of();
    }

    /** The text with a value set. An index one past the end of a list adds an item. */
    public StudyText with(Route route, Node value) {
        return edit(route, Optional.of(value));
    }

    public StudyText without(Route route) {
        return route.in(root).isEmpty() ? this : edit(route, Optional.empty());
    }

    /** The text with a top-level entry moved under two new keys. It keeps its place, its layout and its comments. */
    public StudyText nesting(Route entry, Route under) {
        Outline top = Outline.of(text);
        Outline moved = top.children().get(entry.steps().get(0));
        if (moved == null || top.layout() == Outline.Layout.FLOW) {
            return with(under, get(entry).orElseThrow()).without(entry);
        }
        int start = moved.entryStart();
        String indented = text.substring(text.indexOf(':', start), moved.end()).replaceAll("\n(?=.)", "\n  ");
        return splice(
                start,
                moved.end(),
                under.steps().get(0) + ":" + newLineAt(start) + "  "
                        + under.steps().get(1) + indented);
    }

    /** Follows the route as far as the text has it, and rewrites only what lies below that point. */
    private StudyText edit(Route route, Optional<Node> value) {
        Node changed = route.replaceIn(root, value);
        Outline at = Outline.of(text);
        int depth = 0;
        for (Object step : route.steps()) {
            Outline child = at.children().get(step);
            if (child == null) {
                Node wanted = route.head(depth).in(changed).orElseThrow();
                boolean sameKind = wanted.getClass()
                        == route.head(depth).in(root).orElseThrow().getClass();
                return sameKind && !at.children().isEmpty()
                        ? append(at, step, Route.of(step).in(wanted).orElseThrow())
                        : replace(at, route.head(depth), wanted);
            }
            if (value.isEmpty() && depth == route.steps().size() - 1) {
                return at.children().size() == 1
                        ? replace(at, route.parent(), route.parent().in(changed).orElseThrow())
                        : remove(at, child, step);
            }
            at = child;
            depth++;
        }
        return replace(at, route, value.orElseThrow());
    }

    private StudyText replace(Outline at, Route route, Node value) {
        boolean bare = at.layout() == Outline.Layout.BLOCK || at.start() == at.end();
        if (bare && !route.steps().isEmpty() && route.steps().get(route.steps().size() - 1) instanceof String key) {
            return splice(at.entryStart(), at.end(), YamlWriter.entry(key, value));
        }
        return splice(at.start(), at.end(), (at.start() == at.end() ? " " : "") + YamlWriter.flow(value));
    }

    private StudyText append(Outline parent, Object step, Node value) {
        String addition = step instanceof String key ? YamlWriter.entry(key, value) : YamlWriter.flow(value);
        Outline last = parent.last();
        if (parent.layout() == Outline.Layout.FLOW) {
            return splice(last.end(), last.end(), ", " + addition);
        }
        int column = step instanceof String ? last.entryStart() : text.lastIndexOf('-', last.start() - 1);
        int at = lineEnd(last.end());
        return splice(at, at, newLineAt(column) + (step instanceof String ? "" : "- ") + addition);
    }

    private StudyText remove(Outline parent, Outline child, Object step) {
        if (parent.layout() == Outline.Layout.FLOW) {
            Matcher commaAfter = Pattern.compile("\\s*, *").matcher(text).region(child.end(), text.length());
            String before = text.substring(0, child.entryStart()).stripTrailing();
            return commaAfter.lookingAt()
                    ? splice(child.entryStart(), commaAfter.end(), "")
                    : splice(before.endsWith(",") ? before.length() - 1 : child.entryStart(), child.end(), "");
        }
        int start = step instanceof String ? child.entryStart() : text.lastIndexOf('-', child.start() - 1);
        int next = text.indexOf('\n', child.end()) < 0 ? text.length() : text.indexOf('\n', child.end()) + 1;
        // The first key of an item shares its line with the dash, which has to stay.
        return text.substring(lineStart(start), start).isBlank()
                ? splice(lineStart(start), next, "")
                : splice(start, child.end(), "");
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    /** A line break of the text's own kind, and blanks up to the column of an offset. */
    private String newLineAt(int offset) {
        return (text.contains("\r\n") ? "\r\n" : "\n") + " ".repeat(offset - lineStart(offset));
    }

    private int lineEnd(int offset) {
        return offset + text.substring(offset).lines().findFirst().orElse("").length();
    }

    private StudyText splice(int from, int to, String replacement) {
        return new StudyText(file, text.substring(0, from) + replacement + text.substring(to));
    }
}

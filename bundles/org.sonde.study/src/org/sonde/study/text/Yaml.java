package org.sonde.study.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.Place;

/** Reads YAML into nodes that know their lines. Values stay text, so YAML's implicit typing has no effect. */
public final class Yaml {
    private static final int DEEPEST_NESTING = 32;

    /** Counted with aliases expanded, since a few lines of them can stand for billions. */
    private static final int MOST_NODES = 200_000;

    private static final String MERGE = "<<";

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final Path file;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int nodes;

    private record Anchored(Node node, int size) {}

    private Yaml(Path file, String text) {
        this.file = file;
        events = events(text);
    }

    static Iterator<Event> events(String text) {
        Function<String, Iterator<Event>> parser = spaced -> new Parse(LoadSettings.builder()
                        .setCodePointLimit(Integer.MAX_VALUE)
                        .build())
                .parseString(spaced)
                .iterator();
        return parser.apply(Blanks.spaced(text, parser));
    }

    /** The one document of a text, which is or will be kept in {@code file}. */
    public static Node parse(String text, Path file) {
        try {
            return new Yaml(file, text).document();
        } catch (MarkedYamlEngineException mistake) {
            String within = mistake.getContextMark()
                    .map(mark -> ", " + mistake.getContext() + " from line " + (mark.getLine() + 1))
                    .orElse("");
            throw place(file, mistake.getProblemMark())
                    .refuse(
                            "This is not valid YAML: " + mistake.getProblem() + within + ".",
                            fix(mistake.getProblem()));
        } catch (ReaderException mistake) {
            throw new Place(file, TextFiles.lineAt(text, Math.max(0, text.indexOf(mistake.getCodePoint()))))
                    .refuse(
                            "The file holds a control character, of code " + mistake.getCodePoint() + ".",
                            "Remove it.");
        } catch (YamlEngineException | IllegalArgumentException mistake) {
            throw Place.of(file)
                    .refuse("This is not valid YAML: " + mistake.getMessage(), "Check that this is a study file.");
        }
    }

    private static String fix(String problem) {
        if (problem.contains("TAB")) {
            return "Indent with spaces.";
        }
        if (problem.contains("escape")) {
            return "Write a regex or a Windows path in single quotes, which keep backslashes.";
        }
        return "Check the indentation and brackets here and just above, and quote text that holds any of : , { } [ ] * #";
    }

    private Node document() {
        Node root = null;
        while (events.hasNext()) {
            Event event = events.next();
            Node node = event instanceof NodeEvent start ? node(start, 0) : null;
            if (node != null && !(node instanceof Node.Blank)) {
                if (root != null) {
                    throw node.place()
                            .refuse(
                                    "A second YAML document starts here.",
                                    "Remove the --- line: a file holds one study.");
                }
                root = node;
            }
        }
        return root == null ? new Node.Blank(new Place(file, 1)) : root;
    }

    private Node node(NodeEvent event, int depth) {
        Place place = place(file, event.getStartMark());
        if (depth > DEEPEST_NESTING || ++nodes > MOST_NODES) {
            throw place.refuse(
                    "The file is nested too deep, or holds too many values, for a study.",
                    "Put tables in CSV files, under 'runs' or 'sample'.");
        }
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw place.refuse(
                        "The alias *" + alias.getAlias() + " has no anchor before it.",
                        "Put text that starts with * in quotes.");
            }
            nodes += anchored.size();
            return anchored.node();
        }
        int before = nodes;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar.isPlain() && NULLS.contains(scalar.getValue())
                    ? new Node.Blank(place)
                    : new Node.Scalar(scalar.getValue(), place);
        } else {
            List<Node> items = new ArrayList<>();
            for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
                items.add(node((NodeEvent) next, depth + 1));
            }
            node = event instanceof MappingStartEvent ? mapping(items, place) : new Node.Sequence(items, place);
        }
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, nodes - before)));
        return node;
    }

    private static Node mapping(List<Node> keysAndValues, Place place) {
        Map<String, Entry<Node>> entries = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.size(); i += 2) {
            if (!(keysAndValues.get(i) instanceof Node.Scalar key)) {
                throw keysAndValues
                        .get(i)
                        .place()
                        .refuse(
                                "A key is missing here, or is not plain text.",
                                "Write key: value, and quote text that holds braces.");
            }
            Entry<Node> earlier =
                    entries.put(key.text(), new Entry<>(key.text(), key.place(), keysAndValues.get(i + 1)));
            if (earlier != null) {
                throw key.place()
                        .refuse(
                                "The key '" + key.text() + "' is given twice, first on line "
                                        + earlier.place().line() + ".",
                                "Remove one of them.");
            }
        }
        Optional.ofNullable(entries.remove(MERGE)).ifPresent(merged -> merge(merged, entries));
        return new Node.Mapping(List.copyOf(entries.values()), place);
    }

    /** YAML 1.1's merge key: a group's own keys win, and then those of the earlier alias. */
    private static void merge(Entry<Node> merged, Map<String, Entry<Node>> entries) {
        for (Node source : merged.value() instanceof Node.Sequence list ? list.items() : List.of(merged.value())) {
            if (!(source instanceof Node.Mapping group)) {
                throw merged.place()
                        .refuse(
                                "<< can only merge a group of keys.",
                                "Write <<: *name, where &name marks such a group.");
            }
            group.entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry));
        }
    }

    private static Place place(Path file, Optional<Mark> mark) {
        return new Place(file, mark.map(known -> known.getLine() + 1).orElse(0));
    }
}

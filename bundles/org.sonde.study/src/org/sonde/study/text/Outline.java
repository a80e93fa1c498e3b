package org.sonde.study.text;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/**
 * The position of a value in a YAML text, as offsets. An alias is a leaf.
 *
 * @param entryStart where its key starts, or else the value
 * @param children by key or by index, in order
 */
record Outline(int entryStart, int start, int end, Layout layout, Map<Object, Outline> children) {
    enum Layout {
        LEAF,
        /** In brackets or braces. */
        FLOW,
        /** By indentation. */
        BLOCK
    }

    /** The outline of a text that {@link Yaml} accepts. */
    static Outline of(String text) {
        Iterator<Event> events = Yaml.events(text);
        Event event = events.next();
        while (!(event instanceof NodeEvent)) {
            event = events.next();
        }
        return read(text, event, events, offset(text, event.getStartMark()));
    }

    private static Outline read(String text, Event event, Iterator<Event> events, int entryStart) {
        int start = offset(text, event.getStartMark());
        if (!(event instanceof CollectionStartEvent collection)) {
            int end = offset(text, event.getEndMark());
            return new Outline(
                    entryStart,
                    start,
                    start + text.substring(start, end).stripTrailing().length(),
                    Layout.LEAF,
                    Map.of());
        }
        Map<Object, Outline> children = new LinkedHashMap<>();
        int end = start;
        Event next = events.next();
        while (!(next instanceof CollectionEndEvent)) {
            boolean keyed = event instanceof MappingStartEvent;
            Outline child = read(text, keyed ? events.next() : next, events, offset(text, next.getStartMark()));
            children.put(keyed && next instanceof ScalarEvent key ? key.getValue() : children.size(), child);
            end = child.end;
            next = events.next();
        }
        boolean flow = collection.getFlowStyle() == FlowStyle.FLOW;
        return new Outline(
                entryStart,
                start,
                flow ? offset(text, next.getEndMark()) : end,
                flow ? Layout.FLOW : Layout.BLOCK,
                children);
    }

    private static int offset(String text, Optional<Mark> mark) {
        return text.offsetByCodePoints(0, mark.orElseThrow().getIndex());
    }

    Outline last() {
        return children.values().stream().reduce((earlier, later) -> later).orElseThrow();
    }
}

package org.sonde.study.text;

import java.util.Iterator;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Turns tabs and no-break spaces into the spaces that the YAML parser needs, and keeps the text's length. People get
 * them from editors and from web pages. Those inside quoted text are the user's own, and stay.
 */
final class Blanks {
    private static final String NO_BREAK = "(?<![^\\s:,\\[{-])\u00a0++|(?<!\u00a0)\u00a0++(?![^\\s:,\\]}#])";
    private static final Pattern AFTER_MARK =
            Pattern.compile("(?m)(?<=\\w:)\t++|(?<![ \t])[ \t]++(?=$|# )|" + NO_BREAK);
    private static final Pattern AFTER_MARK_OR_INDENTING = Pattern.compile(AFTER_MARK + "|^\t++");
    private static final Pattern IN_JSON = Pattern.compile("\t++|" + NO_BREAK);

    private Blanks() {}

    /** {@code parser} gives the events of a text. */
    static String spaced(String text, Function<String, Iterator<Event>> parser) {
        Pattern blanks = text.stripLeading().startsWith("{")
                ? IN_JSON
                : text.contains("\n ") ? AFTER_MARK : AFTER_MARK_OR_INDENTING;
        String spaced = blanks.matcher(text)
                .replaceAll(found -> " ".repeat(found.group().length()));
        if (spaced.equals(text)) {
            return text;
        }
        char[] restored = spaced.toCharArray();
        int offset = 0;
        int codePoints = 0;
        for (Iterator<Event> events = parser.apply(spaced); events.hasNext(); ) {
            if (events.next() instanceof ScalarEvent scalar && !scalar.isPlain()) {
                int start = text.offsetByCodePoints(
                        offset, scalar.getStartMark().orElseThrow().getIndex() - codePoints);
                codePoints = scalar.getEndMark().orElseThrow().getIndex();
                offset = text.offsetByCodePoints(
                        start, codePoints - scalar.getStartMark().orElseThrow().getIndex());
                restore(text, restored, start, offset, "|>".indexOf(text.charAt(start)) >= 0);
            }
        }
        return new String(restored);
    }

    /** Indentation stays as spaces, as does the first line of a block, which is not its content. */
    private static void restore(String text, char[] spaced, int start, int end, boolean block) {
        boolean content = !block;
        boolean firstLine = true;
        for (int i = start; i < end; i++) {
            if (spaced[i] == '\n' || spaced[i] == '\r') {
                firstLine = false;
                content = false;
            }
            content |= !firstLine && spaced[i] > ' ';
            spaced[i] = content ? text.charAt(i) : spaced[i];
        }
    }
}

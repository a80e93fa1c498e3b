package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.sonde.solver.RunFailedException;

/**
 * A field or a range of columns, some lines below a text. An anchor whose line or field is missing still matches, so that a
 * file which was cut short fails the run, and no earlier number is read in its place.
 *
 * @param anchor empty for every line that is not blank
 * @param field from 1, or from -1 for the last; on the anchor's own line, counted after it
 * @param columns the first and the last, from 1; empty to go by field
 */
public record AnchorFinder(String anchor, int offset, int field, List<Integer> columns) implements Finder {
    /** A comma separates fields, unless it may be a decimal one. */
    private static final Pattern FIELD =
            Pattern.compile("(?<![^\\s;=|:])[-+]?\\d++,\\d[^\\s;=|:.,]*+(?![.,]\\d)|[^\\s;=|:,]++");

    /** The fields of a line. */
    public static List<MatchResult> fields(String line) {
        return FIELD.matcher(line).results().toList();
    }

    @Override
    public void search(Lines lines, Taker taker) throws IOException, RunFailedException {
        Deque<Long> wanted = new ArrayDeque<>();
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (anchor.isEmpty() ? !line.isBlank() : line.contains(anchor)) {
                wanted.add(lines.number() + offset);
            }
            if (!wanted.isEmpty() && wanted.getFirst() == lines.number() && !taker.take(found(wanted.remove(), line))) {
                return;
            }
        }
        for (long missing : wanted) {
            if (!taker.take(found(missing, ""))) {
                return;
            }
        }
    }

    private Found found(long number, String line) {
        return new Found(
                number,
                line,
                () -> columns.isEmpty()
                        ? fieldOf(line)
                        : line.substring(
                                Math.min(line.length(), columns.get(0) - 1), Math.min(line.length(), columns.get(1))));
    }

    private String fieldOf(String line) {
        List<MatchResult> fields = fields(offset == 0 ? line.substring(line.indexOf(anchor) + anchor.length()) : line);
        int index = field > 0 ? field - 1 : fields.size() + field;
        return index >= 0 && index < fields.size() ? fields.get(index).group() : "";
    }

    @Override
    public String noun() {
        return anchor.isEmpty() ? "the rule" : "the anchor " + RunFailedException.quote(anchor);
    }

    @Override
    public String signature() {
        return List.of("anchor", anchor, offset, field, columns).toString();
    }
}

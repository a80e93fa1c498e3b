package org.sonde.ui.internal.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a caret is in a study, found from the text before it, which need not be valid YAML.
 *
 * @param keys that lead there, without the indices of lists
 * @param inValue whether a value of the last key is expected, and not a key within it
 * @param typed the start of the word at the caret
 */
record CaretContext(List<String> keys, boolean inValue, String typed) {
    private static final Pattern PIECE = Pattern.compile(YamlScanner.TOKEN.pattern() + "|([\\[\\]{},])");
    private static final Pattern INDENT = Pattern.compile("(?: |-(?: |$))*");
    private static final int KEY = 3;
    private static final int PUNCTUATION = 5;

    /** A key of a block, or an open bracket and the key that has been typed in it. */
    private record Level(int indent, String bracket, String key) {}

    static CaretContext at(String before) {
        int word = before.length();
        while (word > 0 && " \t\r\n[]{},:".indexOf(before.charAt(word - 1)) < 0) {
            word--;
        }
        Deque<Level> levels = new ArrayDeque<>();
        boolean keyOnLine = false;
        String[] lines = before.substring(0, word).split("\\R", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i == lines.length - 1 || !lines[i].matches("\\s*(#.*)?")) {
                keyOnLine = read(lines[i], levels);
            }
        }
        boolean inFlow = !levels.isEmpty() && !levels.getLast().bracket.isEmpty();
        return new CaretContext(
                levels.stream().map(Level::key).filter(key -> !key.isEmpty()).toList(),
                inFlow
                        ? levels.getLast().bracket.equals("[")
                                || !levels.getLast().key.isEmpty()
                        : keyOnLine,
                before.substring(word));
    }

    /** Returns whether the line has a key. */
    private static boolean read(String line, Deque<Level> levels) {
        int indent = INDENT.matcher(line).results().findFirst().orElseThrow().end();
        while (!levels.isEmpty() && levels.getLast().bracket.isEmpty() && levels.getLast().indent >= indent) {
            levels.removeLast();
        }
        boolean hasKey = false;
        for (Matcher piece = PIECE.matcher(line); piece.find(); ) {
            hasKey |= piece.group(KEY) != null;
            if (piece.group(KEY) != null || piece.group(PUNCTUATION) != null) {
                take(piece.group(), piece.group(KEY) != null, indent, levels);
            }
        }
        return hasKey;
    }

    private static void take(String piece, boolean key, int indent, Deque<Level> levels) {
        boolean inFlow = !levels.isEmpty() && !levels.getLast().bracket.isEmpty();
        if (!key && "[{".contains(piece)) {
            levels.add(new Level(indent, piece, ""));
        } else if (inFlow) {
            Level open = levels.removeLast();
            if (key || piece.equals(",")) {
                levels.add(new Level(open.indent, open.bracket, key ? piece : ""));
            }
        } else if (key) {
            levels.add(new Level(indent, "", piece));
        }
    }
}

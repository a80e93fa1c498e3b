package org.sonde.solver.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.solver.internal.reading.Fields.Field;

/** The ways to split a line into fields. They are loops, since a regex would take most of the time on a large file. */
record Splitter(String line) {
    private static final Pattern WITH_GROUPS = Pattern.compile("(?<![^\\s;=|:(\\[])[-+\u2212]?"
            + "(?:\\d{1,3}(?:,\\d{3})++(?:\\.\\d*+)?+|\\d{1,3}(?:\\.\\d{3})++,\\d++)(?![.,]?\\d)[^\\s;=|:,]*+");

    /** A bit for each of them that has a code below 64, which are all but the bar. */
    private static final long SEPARATORS =
            " \t\u000b\f;=:,".chars().mapToLong(character -> 1L << character).sum();

    /** At these characters, and at no others. */
    List<Field> between(String separators) {
        List<Field> found = new ArrayList<>();
        char only = separators.charAt(0);
        boolean several = separators.length() > 1;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || line.charAt(i) == only || several && separators.indexOf(line.charAt(i)) >= 0) {
                if (i > start) {
                    found.add(field(start, i));
                }
                start = i + 1;
            }
        }
        return found;
    }

    /**
     * At blanks and the usual marks. A comma separates too, unless it may be a decimal one or, with {@code groups},
     * group thousands.
     */
    List<Field> words(boolean groups) {
        List<Field> found = new ArrayList<>(12);
        for (int start = 0; start < line.length(); start++) {
            if (line.charAt(start) != ' ' && !separates(line.charAt(start))) {
                int end = wordEnd(start);
                if (at(end) == ',') {
                    int grouped = groups ? groupedEnd(start) : start;
                    end = grouped > start ? grouped : withDecimalComma(start, end);
                }
                found.add(field(start, end));
                start = end - 1;
            }
        }
        return found;
    }

    /** Whether one of the words starts a number that has groups of thousands. */
    boolean hasGroups(List<Field> words) {
        for (Field word : words) {
            if (groupedEnd(word.start()) > word.start()) {
                return true;
            }
        }
        return false;
    }

    private int wordEnd(int start) {
        int end = start;
        while (end < line.length() && !separates(line.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The end of a number such as 1,5 whose comma this is; else the comma. In 1,5,2 and 1,5.2 the commas separate. */
    private int withDecimalComma(int start, int comma) {
        int first = afterSign(start);
        if (start > 0 && !isBlank(at(start - 1))
                || first == comma
                || digitsEnd(first) != comma
                || !isDigitAt(comma + 1)) {
            return comma;
        }
        int end = comma + 1;
        while (end < line.length() && !separates(line.charAt(end)) && line.charAt(end) != '.') {
            end++;
        }
        return isMarkBeforeDigit(end) ? comma : end;
    }

    /** The end of a number such as 1,250.5 or 1.250,5; else the start. */
    private int groupedEnd(int start) {
        int mark = digitsEnd(afterSign(start));
        if (at(start - 1) == ',' || !isMarkBeforeDigit(mark) || digitsEnd(mark + 1) != mark + 4) {
            return start;
        }
        Matcher number = WITH_GROUPS.matcher(line).useTransparentBounds(true).region(start, line.length());
        return number.lookingAt() ? number.end() : start;
    }

    /**
     * The words, with numbers that touch parted if each but the first has at least so many characters. The same list if
     * none touch.
     */
    List<Field> parted(List<Field> words, int narrowest) {
        List<Field> found = words;
        for (int k = 0; k < words.size(); k++) {
            Field word = words.get(k);
            int joint = nextJoint(word, word.start());
            if (joint < word.end() && word.standsForNumber()) {
                found = found == words ? copyOfFirst(k, words) : found;
                addParts(word, joint, narrowest, found);
            } else if (found != words) {
                found.add(word);
            }
        }
        return found;
    }

    private static List<Field> copyOfFirst(int count, List<Field> words) {
        List<Field> copy = new ArrayList<>(16);
        for (int k = 0; k < count; k++) {
            copy.add(words.get(k));
        }
        return copy;
    }

    private void addParts(Field word, int firstJoint, int narrowest, List<Field> found) {
        int before = found.size();
        found.add(field(word.start(), firstJoint));
        for (int joint = firstJoint, next; joint < word.end(); joint = next) {
            next = nextJoint(word, joint);
            if (next - joint < narrowest) {
                found.subList(before, found.size()).clear();
                found.add(word);
                return;
            }
            found.add(field(joint, next));
        }
    }

    /**
     * The next place after an index at which a real with a sign, or a row of asterisks, touches a number; else the
     * word's end.
     */
    private int nextJoint(Field word, int after) {
        char before = line.charAt(after);
        for (int i = after + 1; i < word.end(); i++) {
            char character = line.charAt(i);
            // Signs and asterisks come before the point in ASCII, and digits and letters after it.
            if ((character < '.' && before <= '9' || before == '*') && isJoint(word, i)) {
                return i;
            }
            before = character;
        }
        return word.end();
    }

    private boolean isJoint(Field word, int i) {
        boolean afterNumber = isDigitAt(i - 1) || at(i - 1) == '.';
        if (at(i) == '-' || at(i) == '+') {
            int point = digitsEnd(i + 1);
            return (afterNumber || at(i - 1) == '*')
                    && point < word.end()
                    && at(point) == '.'
                    && (point > i + 1 || isDigitAt(point + 1));
        }
        return afterNumber && line.startsWith("****", i) || isDigitAt(i) && line.startsWith("****", i - 4);
    }

    private Field field(int start, int end) {
        return new Field(line, start, end);
    }

    private int afterSign(int start) {
        return at(start) == '-' || at(start) == '+' || at(start) == '\u2212' ? start + 1 : start;
    }

    private int digitsEnd(int start) {
        int end = start;
        while (isDigitAt(end)) {
            end++;
        }
        return end;
    }

    private boolean isMarkBeforeDigit(int index) {
        return (at(index) == '.' || at(index) == ',') && isDigitAt(index + 1);
    }

    private boolean isDigitAt(int index) {
        return PrintedNumbers.isDigit(at(index));
    }

    /** A blank beyond the line's ends. */
    private char at(int index) {
        return index >= 0 && index < line.length() ? line.charAt(index) : ' ';
    }

    private static boolean separates(char character) {
        return character < Long.SIZE ? (SEPARATORS >>> character & 1) != 0 : character == '|';
    }

    private static boolean isBlank(char character) {
        return character != ',' && separates(character);
    }
}

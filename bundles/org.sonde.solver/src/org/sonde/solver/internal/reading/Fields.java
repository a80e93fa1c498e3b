package org.sonde.solver.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonde.solver.RunFailedException;

/**
 * A line, split into fields. Where it can be split in two ways that give different numbers, no number is read.
 */
public final class Fields {
    /** A comma separates fields, unless it may be a decimal one. */
    private static final Pattern WITH_COMMA =
            Pattern.compile("(?<![^\\s;=|:])[-+\u2212]?\\d++,\\d[^\\s;=|:.,]*+(?![.,]\\d)");

    private static final Pattern WITH_GROUPS = Pattern.compile(
            "(?<![^\\s;=|:(\\[])[-+\u2212]?(?:\\d{1,3}(?:,\\d{3})++(?:\\.\\d*+)?+|\\d{1,3}(?:\\.\\d{3})++,\\d++)(?![.,]?\\d)[^\\s;=|:,]*+|"
                    + WITH_COMMA);

    /** Where a real with a sign, or a row of asterisks, touches a number. */
    private static final Pattern JOINT =
            Pattern.compile("(?<=[\\d.*])(?=[-+](?:\\d++\\.|\\.\\d))|(?<=[\\d.])(?=\\*{4})|(?<=\\*{4})(?=\\d)");

    /** Reals that touch have the decimals of one and the whole part of the next between their points. A date or a version has less there. */
    private static final Pattern SEVERAL_POINTS = Pattern.compile("[-+]?\\d*+\\.(?:\\d*+[EeDd][-+]?)?\\d{3,}+\\..*");

    private static final Pattern ADDRESS_OR_GROUPS =
            Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){3}|[-+]?\\d{1,3}(?:\\.\\d{3})++(?:,\\d++)?");

    /** Numbers touch when one fills its columns. A shorter one may be the end of a range, such as 0.5-1.0. */
    private static final int NARROWEST_COLUMNS = 7;

    private static final String BLANKS = " \t\u000b\f;=|:";
    private static final String BRACKETS = "()[]{}<>\"'";
    private static final String HOW =
            " Say which characters separate the fields with 'separators', or read the number by 'columns'.";

    private final String line;
    private final Notation notation;
    private final List<Field> fields;

    /** The fields before numbers that touch are parted; none if the rule names the separators, which leaves no doubt. */
    private final List<Field> words;

    /** Found when a number is first read, since a block needs only the shape of most lines. */
    private @Nullable List<List<Field>> doubts;

    /** A field and its place in the line. */
    public record Field(String text, int start, int end) {
        String bare() {
            int from = 0;
            int to = text.length();
            while (from < to && BRACKETS.indexOf(text.charAt(from)) >= 0) {
                from++;
            }
            while (from < to && BRACKETS.indexOf(text.charAt(to - 1)) >= 0) {
                to--;
            }
            return from == to ? text : text.substring(from, to);
        }

        boolean standsForNumber() {
            return PrintedNumbers.standsForNumber(bare());
        }
    }

    /** {@code separators} is empty for the usual ones. If it is given, nothing else separates fields. */
    Fields(String line, String separators, Notation notation) {
        this.line = line;
        this.notation = notation;
        if (!separators.isEmpty()) {
            words = List.of();
            fields = between(separators.contains(" ") ? separators + "\t" : separators);
            return;
        }
        words = line.indexOf(',') >= 0 ? atCommas(notation.thousands() ? WITH_GROUPS : WITH_COMMA) : between(BLANKS);
        fields = parted(words, NARROWEST_COLUMNS);
    }

    /** Other ways to split the line. */
    private List<List<Field>> otherSplits() {
        if (words.isEmpty()) {
            return List.of();
        }
        List<List<Field>> others = new ArrayList<>(List.of(parted(words, 0)));
        if (line.indexOf(',') >= 0) {
            others.add(parted(atCommas(WITH_GROUPS), NARROWEST_COLUMNS));
        }
        if (line.indexOf('[') >= 0) {
            others.add(withoutPaddedBrackets());
        }
        return others;
    }

    /** The fields of a line, as a rule with no other keys counts them. */
    public static List<Field> of(String line) {
        return new Fields(line, "", Notation.PLAIN).fields;
    }

    List<Field> all() {
        return fields;
    }

    private List<Field> between(String separators) {
        List<Field> found = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || separators.indexOf(line.charAt(i)) >= 0) {
                if (i > start) {
                    found.add(new Field(line.substring(start, i), start, i));
                }
                start = i + 1;
            }
        }
        return found;
    }

    /** Commas separate too, except within a field that matches a pattern. A loop finds the others, since a regex would take most of the time. */
    private List<Field> atCommas(Pattern whole) {
        List<Field> found = new ArrayList<>();
        Matcher number = whole.matcher(line).useTransparentBounds(true);
        for (int start = 0, end; start < line.length(); start = Math.max(end, start + 1)) {
            end = start;
            if (number.region(start, line.length()).lookingAt()) {
                end = number.end();
            } else {
                while (end < line.length() && !separates(line.charAt(end))) {
                    end++;
                }
            }
            if (end > start) {
                found.add(new Field(line.substring(start, end), start, end));
            }
        }
        return found;
    }

    private static boolean separates(char character) {
        return !PrintedNumbers.isDigit(character)
                && (BLANKS.indexOf(character) >= 0 || ",\r\n".indexOf(character) >= 0);
    }

    /** The words, with numbers that touch parted if each but the first has at least so many characters. */
    private static List<Field> parted(List<Field> words, int narrowest) {
        List<Field> found = new ArrayList<>(words.size());
        for (Field word : words) {
            String[] parts = mayHaveJoint(word.text) ? JOINT.split(word.text) : new String[0];
            if (parts.length > 1
                    && word.standsForNumber()
                    && Stream.of(parts).skip(1).allMatch(part -> part.length() >= narrowest)) {
                int start = word.start;
                for (String part : parts) {
                    found.add(new Field(part, start, start + part.length()));
                    start += part.length();
                }
            } else {
                found.add(word);
            }
        }
        return found;
    }

    /** A quick test, which most words of a large file fail. */
    private static boolean mayHaveJoint(String word) {
        for (int i = 1; i < word.length(); i++) {
            char character = word.charAt(i);
            if (character == '*' || (character == '-' || character == '+') && !Character.isLetter(word.charAt(i - 1))) {
                return true;
            }
        }
        return false;
    }

    /** NumPy prints [1.5 2.5], but [ 1.5 -2.5]: whether its brackets stand alone depends on the values. */
    private List<Field> withoutPaddedBrackets() {
        boolean vector = IntStream.range(0, fields.size() - 2)
                .anyMatch(k -> fields.get(k).text.matches("\\[+")
                        && fields.get(k + 1).standsForNumber()
                        && !fields.get(k + 1).text.endsWith("]")
                        && fields.get(k + 2).standsForNumber());
        return vector
                ? fields.stream()
                        .filter(field -> !field.text.matches("\\[+|]+"))
                        .toList()
                : fields;
    }

    /** The number in a field, which is counted from 1, or from -1 for the last. */
    double number(int position) throws UnclearNumberException {
        Optional<Field> chosen = at(fields, position);
        if (doubts == null) {
            doubts = otherSplits();
        }
        for (List<Field> other : doubts) {
            Optional<Field> rival = at(other, position);
            if (rival.equals(chosen) || rival.filter(Field::standsForNumber).isEmpty()) {
                continue;
            }
            if (chosen.filter(field -> field.text.matches("\\[+")).isPresent()) {
                chosen = rival;
            } else if (chosen.filter(Field::standsForNumber).isPresent()) {
                throw new UnclearNumberException(
                        "either "
                                + RunFailedException.quote(chosen.orElseThrow().bare()) + " or "
                                + RunFailedException.quote(rival.orElseThrow().bare()) + ",",
                        notation.hints(rival.orElseThrow().bare()) + HOW);
            }
        }
        if (chosen.isEmpty()) {
            throw new UnclearNumberException("missing", "");
        }
        requireCountable(chosen.get(), position);
        Matcher tail = Selection.ARITHMETIC_TAIL.matcher(line).region(chosen.get().end, line.length());
        return UnclearNumberException.unlessNumber(
                chosen.get().bare() + (tail.lookingAt() && tail.group().startsWith(" ") ? tail.group() : ""), notation);
    }

    /** Numbers that touch with no sign between them count as one field, so the count is wrong beyond them. */
    private void requireCountable(Field chosen, int position) throws UnclearNumberException {
        for (Field field : fields) {
            if ((position > 0 ? field.start < chosen.start : field.start > chosen.start)
                    && field.text.indexOf('.') != field.text.lastIndexOf('.')
                    && SEVERAL_POINTS.matcher(field.text).matches()
                    && !ADDRESS_OR_GROUPS.matcher(field.text).matches()) {
                throw new UnclearNumberException(
                        "beyond " + RunFailedException.quote(field.text)
                                + ", where numbers touch and cannot be counted,",
                        HOW);
            }
        }
    }

    private static Optional<Field> at(List<Field> fields, int position) {
        int index = position > 0 ? position - 1 : fields.size() + position;
        return index >= 0 && index < fields.size() ? Optional.of(fields.get(index)) : Optional.empty();
    }
}

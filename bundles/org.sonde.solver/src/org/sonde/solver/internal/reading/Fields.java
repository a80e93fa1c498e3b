package org.sonde.solver.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sonde.solver.RunFailedException;

/**
 * A line, split into fields. Where it can be split in two ways that give different numbers, no number is read.
 */
public final class Fields {
    /**
     * Reals that touch have the decimals of one and the whole part of the next between their points. A date or a
     * version has less there.
     */
    private static final Pattern SEVERAL_POINTS = Pattern.compile("[-+]?\\d*+\\.(?:\\d*+[EeDd][-+]?)?\\d{3,}+\\..*");

    private static final Pattern ADDRESS_OR_GROUPS =
            Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){3}|[-+]?\\d{1,3}(?:\\.\\d{3})++(?:,\\d++)?");

    /** Numbers touch when one fills its columns. A shorter one may be the end of a range, such as 0.5-1.0. */
    private static final int NARROWEST_COLUMNS = 7;

    private static final String BRACKETS = "()[]{}<>\"'";
    private static final String HOW =
            " Say which characters separate the fields with 'separators', or read the number by 'columns'.";

    private final String line;
    private final Notation notation;
    private final List<Field> fields;

    /**
     * The fields before numbers that touch are parted; none if the rule names the separators, which leaves no doubt.
     */
    private final List<Field> words;

    /** The fields with all numbers that touch parted, however short. Mostly it is the same list. */
    private final List<Field> finest;

    /** Found when a number is first read, since a block needs only the shape of most lines. */
    private @Nullable List<List<Field>> doubts;

    private boolean crowded;

    /** A field, by its place in the line. Most are never read, so their text is not copied. */
    public record Field(String line, int start, int end) {
        public String text() {
            return line.substring(start, end);
        }

        String bare() {
            int from = start;
            int to = end;
            while (from < to && isBracket(line.charAt(from))) {
                from++;
            }
            while (from < to && isBracket(line.charAt(to - 1))) {
                to--;
            }
            return from == to ? text() : line.substring(from, to);
        }

        private static boolean isBracket(char character) {
            return (character < '+' || character > '9') && BRACKETS.indexOf(character) >= 0;
        }

        boolean standsForNumber() {
            int first = line.charAt(start) == '-' && start + 1 < end ? start + 1 : start;
            return PrintedNumbers.isDigit(line.charAt(first)) || PrintedNumbers.standsForNumber(bare());
        }
    }

    /** {@code separators} is empty for the usual ones. If it is given, nothing else separates fields. */
    Fields(String line, String separators, Notation notation) {
        this.line = line;
        this.notation = notation;
        Splitter splitter = new Splitter(line);
        if (!separators.isEmpty()) {
            words = List.of();
            fields = splitter.between(separators.contains(" ") ? separators + "\t" : separators);
            finest = fields;
            return;
        }
        words = splitter.words(notation.thousands());
        finest = splitter.parted(words, 0);
        fields = finest == words || !hasNarrowPart(finest) ? finest : splitter.parted(words, NARROWEST_COLUMNS);
    }

    private static boolean hasNarrowPart(List<Field> parts) {
        for (int k = 1; k < parts.size(); k++) {
            if (parts.get(k).start == parts.get(k - 1).end
                    && parts.get(k).end - parts.get(k).start < NARROWEST_COLUMNS) {
                return true;
            }
        }
        return false;
    }

    /** Other ways to split the line. */
    private List<List<Field>> otherSplits() {
        if (words.isEmpty() || finest == fields && line.indexOf(',') < 0 && line.indexOf('[') < 0) {
            return List.of();
        }
        Splitter splitter = new Splitter(line);
        List<List<Field>> others = new ArrayList<>();
        if (finest != fields) {
            others.add(finest);
        }
        if (line.indexOf(',') >= 0 && splitter.hasGroups(words)) {
            others.add(splitter.parted(splitter.words(true), NARROWEST_COLUMNS));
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

    String line() {
        return line;
    }

    List<Field> all() {
        return fields;
    }

    /** NumPy prints [1.5 2.5], but [ 1.5 -2.5]: whether its brackets stand alone depends on the values. */
    private List<Field> withoutPaddedBrackets() {
        boolean vector = IntStream.range(0, fields.size() - 2)
                .anyMatch(k -> fields.get(k).text().matches("\\[+")
                        && fields.get(k + 1).standsForNumber()
                        && !fields.get(k + 1).text().endsWith("]")
                        && fields.get(k + 2).standsForNumber());
        return vector
                ? fields.stream()
                        .filter(field -> !field.text().matches("\\[+|]+"))
                        .toList()
                : fields;
    }

    /** The number in a field, which is counted from 1, or from -1 for the last. */
    double number(int position) throws UnclearNumberException {
        Optional<Field> chosen = at(fields, position);
        if (doubts == null) {
            doubts = otherSplits();
            crowded = hasFieldWithSeveralPoints();
        }
        for (List<Field> other : doubts) {
            Optional<Field> rival = at(other, position);
            if (rival.equals(chosen) || rival.filter(Field::standsForNumber).isEmpty()) {
                continue;
            }
            if (chosen.filter(field -> field.text().matches("\\[+")).isPresent()) {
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
        if (crowded) {
            requireCountable(chosen.get(), position);
        }
        int end = chosen.get().end;
        String tail = line.startsWith(" ", end) ? line.substring(end, Selection.arithmeticEnd(line, end)) : "";
        return UnclearNumberException.unlessNumber(
                tail.isEmpty() ? chosen.get().bare() : chosen.get().bare() + tail, notation);
    }

    private boolean hasFieldWithSeveralPoints() {
        int point = -1;
        for (Field field : fields) {
            point = point < field.start ? line.indexOf('.', field.start) : point;
            if (point >= 0 && point < field.end) {
                point = line.indexOf('.', point + 1);
            }
            if (point < field.end) {
                return point >= 0;
            }
        }
        return false;
    }

    /** Numbers that touch with no sign between them count as one field, so the count is wrong beyond them. */
    private void requireCountable(Field chosen, int position) throws UnclearNumberException {
        for (Field field : fields) {
            if ((position > 0 ? field.start < chosen.start : field.start > chosen.start)
                    && SEVERAL_POINTS.matcher(field.text()).matches()
                    && !ADDRESS_OR_GROUPS.matcher(field.text()).matches()) {
                throw new UnclearNumberException(
                        "beyond " + RunFailedException.quote(field.text())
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

package org.sonde.solver.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sonde.solver.RunFailedException;

/**
 * The characters of a line that a regex or a range of columns has picked. They may be only a part of a number, or have
 * a tail that changes its value. This finds the whole number, or says why there is none.
 *
 * @param counted whether the rule counts characters. It then cannot tell a part of a number from a number that touches
 *     another
 * @param named whether the rule asks for the very character at an index, and so says that it is not part of the number
 */
record Selection(String line, int start, int end, boolean counted, IntPredicate named) {
    /** No number is longer, so nothing farther from the selection matters. */
    private static final int REACH = 400;

    /**
     * A number, or several that touch with no sign between them. A sign starts the next one, unless a short whole
     * number follows a real.
     */
    private static final Pattern RUN =
            Pattern.compile("[-+]?(?:\\d|(?<!\\.)\\.\\d)(?:\\d++|\\.(?!\\.)|(?<=[\\d.])[EeDdQq][-+]?(?=\\d))*+");

    private static final Pattern BARE_EXPONENT = Pattern.compile("[-+]\\d{1,3}+(?!\\d|\\.\\d|\\.?[EeDd][-+]?\\d)");
    private static final Pattern COMMA_OR_GROUPS = Pattern.compile(
            "(?<!\\d|\\d[.,])[-+]?(?:\\d{1,3}(?:[,'_\u2019\u00a0\u2009\u202f]\\d{3})++(?:\\.\\d*+)?+"
                    + "|\\d{1,3}(?:[.'\u2019\u00a0\u2009\u202f]\\d{3})++,\\d++|\\d++,\\d++)(?:[EeDdQq][-+]?\\d++)?+(?![.,]?\\d)");

    /** A power of ten, a fraction, an exponent after a blank, or a minus behind the number. */
    private static final Pattern ARITHMETIC_TAIL = Pattern.compile(
            " ?[x\u00d7*\u00b7] ?10(?: ?(?:\\^|\\*\\*)|[\u207b\u00b9\u00b2\u00b3\u2070-\u2079])\\S*+|(?:\\^|\\*\\*|/)[-+]?\\d\\S*+| [EeD][-+]\\d++(?![\\p{L}]|\\.\\d)|-(?!\\S)");

    /**
     * Letters that may be a multiplier or a broken exponent, or that digits follow; or the # of 1.#INF. A unit such as
     * s or V is none of them.
     */
    private static final Pattern LETTER_TAIL = Pattern.compile(
            "(?:(?i:[afpnumkgtxij]|[edq](?!\\p{L}))|[\u00b5\u03bc#]|\ufffd(?!C)|\\p{L}++\\d)[\\p{L}\\d$]*+");

    private static final Pattern ANY_TAIL = Pattern.compile("[\\p{L}%\u00b0][\\p{L}\\d]*+");

    private static final Pattern REST_OF_WORD = Pattern.compile("[\\p{L}\\d^]++");

    /** The end of the arithmetic that follows a number at an index; that index if there is none. */
    static int arithmeticEnd(String line, int from) {
        int first = line.startsWith(" ", from) ? from + 1 : from;
        // Mostly another number follows, and no regex is needed.
        if (first == line.length() || first > from && "x\u00d7*\u00b7EeD".indexOf(line.charAt(first)) < 0) {
            return from;
        }
        Matcher tail = ARITHMETIC_TAIL.matcher(line).region(from, line.length());
        return tail.lookingAt() ? tail.end() : from;
    }

    /** The value of the number that the selection is, or is a part of. */
    double value(Notation notation) throws UnclearNumberException {
        String picked = line.substring(start, end);
        int first = start + picked.length() - picked.stripLeading().length();
        int last = start + picked.stripTrailing().length();
        if (standsAlone(first, last)
                && !notation.decimalComma()
                && !notation.thousands()
                && notation.suffix().isEmpty()) {
            Optional<Double> whole = PrintedNumbers.parsePlain(picked.strip());
            if (whole.isPresent()) {
                return whole.get();
            }
        }
        if (picked.chars().noneMatch(Character::isDigit)) {
            return UnclearNumberException.unlessNumber(picked, notation);
        }
        return new Selection(PrintedNumbers.withPlainMinus(line), first, last, counted, named).widened(notation);
    }

    /** The usual case in a block of fixed columns: nothing touches the number, but for another real with its sign. */
    private boolean standsAlone(int first, int last) {
        return counted
                && first < last
                && (first == 0 || line.charAt(first - 1) == ' ' || startsReal(first))
                && (last == line.length()
                        || line.charAt(last) == ' ' && arithmeticEnd(line, last) == last
                        || startsReal(last));
    }

    private boolean startsReal(int at) {
        return at > 0
                && at + 3 < line.length()
                && line.charAt(at) == '-'
                && line.charAt(at + 2) == '.'
                && PrintedNumbers.isDigit(line.charAt(at - 1))
                && PrintedNumbers.isDigit(line.charAt(at + 1))
                && PrintedNumbers.isDigit(line.charAt(at + 3));
    }

    private double widened(Notation notation) throws UnclearNumberException {
        int from = start;
        int to = end;
        for (int[] number : numbers(notation)) {
            boolean cut = number[0] < end && start < number[1] && (number[0] < start || end < number[1]);
            if (cut && !isOneOfSeveral(number[0], number[1])) {
                requireSafeToWiden(number[0], number[1]);
                from = Math.min(from, number[0]);
                to = Math.max(to, number[1]);
            }
        }
        if (line.charAt(from) == '-' && (from < start || isHyphen(from) && !counted)) {
            from = checkedSign(from);
        }
        requireNoHead(from, to);
        return UnclearNumberException.unlessNumber(line.substring(from, tailEnd(to, notation)), notation);
    }

    /** The start and the end of each number near the selection. */
    private List<int[]> numbers(Notation notation) {
        List<int[]> numbers = new ArrayList<>();
        int limit = Math.min(line.length(), end + REACH);
        Matcher run = RUN.matcher(line).useTransparentBounds(true);
        Matcher other = COMMA_OR_GROUPS.matcher(line).useTransparentBounds(true);
        for (int at = Math.max(0, start - REACH); run.region(at, limit).find() && run.start() < end; ) {
            at = run.end();
            if (other.usePattern(COMMA_OR_GROUPS).region(run.start(), limit).lookingAt()
                    && !isSeparated(other.start(), other.end(), notation)) {
                at = other.end();
            } else if (line.charAt(at - 1) == '.'
                    && PrintedNumbers.parse(run.group()).isEmpty()) {
                // The full stop of a sentence.
                at--;
            } else if (run.group().matches("[-+]?\\d*\\.\\d*")
                    && other.usePattern(BARE_EXPONENT).region(at, limit).lookingAt()
                    && !isCutAsAsked(at, other.end())) {
                at = other.end();
            }
            numbers.add(new int[] {run.start(), at});
        }
        return numbers;
    }

    /** Whether the rule takes a mark within these characters to be a separator. */
    private boolean isSeparated(int from, int to, Notation notation) {
        return !notation.decimalComma()
                && !notation.thousands()
                && IntStream.of(start - 1, end)
                        .anyMatch(at -> at > from && at < to && ",_".indexOf(line.charAt(at)) >= 0 && named.test(at));
    }

    /**
     * Whether the rule takes the sign of what may be an exponent to stand between two numbers, as in the range 1.5-3.
     */
    private boolean isCutAsAsked(int sign, int to) {
        return (end == sign || start == sign + 1 && end == to) && named.test(sign);
    }

    /** Whether counting has picked a real from several that touch, and has left whole ones on both sides. */
    private boolean isOneOfSeveral(int from, int to) {
        return counted
                && line.substring(start, end).contains(".")
                && (from >= start || line.substring(from, start).contains("."))
                && (to <= end || line.substring(end, to).contains("."));
    }

    /**
     * A rule that counts may have left out a sign, or an exponent with its letter. Digits that it left out may be
     * another number's.
     */
    private void requireSafeToWiden(int from, int to) throws UnclearNumberException {
        if (counted
                && !(line.substring(Math.min(from, start), start).matches("[-+]?")
                        && line.substring(end, Math.max(to, end)).matches("([EeDdQq][-+]?\\d+|[-+]\\d{3})?"))) {
            throw new UnclearNumberException(
                    RunFailedException.quote(line.substring(start, end)) + ", which is only a part of "
                            + RunFailedException.quote(line.substring(from, to)) + ",",
                    " Make the rule take all of the number. If these are two numbers that touch, add 'touching: true' to it.");
        }
    }

    /** A dash that ends a word or a row of dashes may be no minus. */
    private boolean isHyphen(int at) {
        return at > 1 && line.startsWith("--", at - 2)
                || at > 0 && at < start && Character.isLetter(line.charAt(at - 1));
    }

    /** Where the number starts, given a dash before its digits that the rule left out, or that may be no minus. */
    private int checkedSign(int dash) throws UnclearNumberException {
        boolean joined = dash > 0 && (Character.isLetterOrDigit(line.charAt(dash - 1)) || line.charAt(dash - 1) == '-');
        boolean asked = dash == start - 1 && named.test(dash);
        if (asked && joined) {
            return start;
        }
        if (asked || isHyphen(dash)) {
            throw new UnclearNumberException(
                    RunFailedException.quote(line.substring(dash + 1, end)) + ", after a dash that may be its sign,",
                    " Make the rule take the sign, as {number} does. For the magnitude, use abs() in a formula.");
        }
        return dash;
    }

    /** A whole number at the end of a word, as in mm2 or m^2, is not a result unless the rule names the word. */
    private void requireNoHead(int from, int to) throws UnclearNumberException {
        if (from == 0
                || counted
                || !line.substring(from, to).matches("[-+]?\\d+") && line.charAt(from - 1) != '\ufffd') {
            return;
        }
        if (endsWord(from) && !named.test(from - 1)) {
            int word = from;
            while (word > 0 && !Character.isWhitespace(line.charAt(word - 1))) {
                word--;
            }
            throw new UnclearNumberException(
                    RunFailedException.quote(line.substring(from, to)) + ", which is only the end of "
                            + RunFailedException.quote(line.substring(word, to)) + ",",
                    " Make the regex name the text just before the number.");
        }
    }

    private boolean endsWord(int from) {
        char head = line.charAt(from - 1);
        return Character.isLetter(head) && line.charAt(from) != '-'
                || "^\ufffd".indexOf(head) >= 0
                || line.substring(Math.max(0, from - 3), from).matches("[\\d.] [EeD]|.?\\*\\*|.?[\\d.][/#]");
    }

    /** The end of the tail that belongs to a number, or of the number if it has none. */
    private int tailEnd(int to, Notation notation) {
        if (Character.isLetter(line.charAt(to - 1))) {
            return endOf(REST_OF_WORD, to);
        }
        if (line.startsWith("#", to)) {
            return endOf(LETTER_TAIL, to);
        }
        if (notation.suffix().equalsIgnoreCase(Notation.SPICE) && arithmeticEnd(line, to) == to) {
            return endOf(ANY_TAIL, to);
        }
        if (!notation.suffix().isEmpty() && line.startsWith(notation.suffix(), to)) {
            return Math.max(to + notation.suffix().length(), endOf(ANY_TAIL, to));
        }
        int tail = Math.max(arithmeticEnd(line, to), endOf(LETTER_TAIL, to));
        return tail > to && named.test(line.charAt(to) == ' ' ? to + 1 : to) ? to : tail;
    }

    private int endOf(Pattern tail, int from) {
        Matcher matcher = tail.matcher(line).region(from, line.length());
        return matcher.lookingAt() ? matcher.end() : from;
    }
}

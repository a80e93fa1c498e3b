package org.sonde.solver.wiring;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonde.options.Place;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;
import org.sonde.options.text.Decimals;

/**
 * A solver's input file (a deck) that is being turned into a template. Immutable.
 *
 * @param text the template as it stands
 * @param nominals the number that each name first replaced
 * @param delimiters the marks before and after a placeholder
 */
public record Deck(String text, Charset charset, Map<String, Double> nominals, List<String> delimiters) {
    public static final List<String> USUAL_DELIMITERS = List.of("{", "}");

    private static final Pattern BRACES = Pattern.compile("\\\\[{}]|(\\$?)\\{(?:((?:[^{}\\n\\\\])*+)})?");
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?!\\s*\\()");

    /** A word, or a choice's property such as {@code material.E}. In a solver's own text, that is more likely a script's attribute. */
    private static final Pattern WORD_OR_PROPERTY = Pattern.compile(
            "(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?:\\.[\\p{L}_][\\p{L}\\p{N}_]*+)?+(?!\\s*\\()");

    /** Where a placeholder is, and the inputs that it uses. */
    public record Placeholder(int start, int end, List<String> names) {}

    /** Keeps the placeholders that a deck has already, and escapes its other braces. */
    public static Deck of(String content, Charset charset) {
        String text = BRACES.matcher(content)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                        || found.group(1).isEmpty()
                                                && !namesIn(found.group(2), Set.of(), WORD)
                                                        .isEmpty()
                                ? found.group()
                                : found.group().replace("{", "\\{")));
        return new Deck(text, charset, Map.of(), USUAL_DELIMITERS);
    }

    /** A template whose placeholders have these delimiters. Braces are the solver's own, unless they are the delimiters. */
    public static Deck of(String content, Charset charset, List<String> delimiters) {
        return delimiters.equals(USUAL_DELIMITERS) ? of(content, charset) : ofTemplate(content, charset, delimiters);
    }

    /** A file that is a template already, so that nothing in it needs escaping. */
    public static Deck ofTemplate(String content, Charset charset, List<String> delimiters) {
        return new Deck(content, charset, Map.of(), delimiters);
    }

    /** Its group 2 is the inside of a placeholder. */
    private Pattern marks() {
        return delimiters.equals(USUAL_DELIMITERS)
                ? BRACES
                : Pattern.compile("(?<!\\\\)(" + Pattern.quote(delimiters.get(0)) + ")([^\\n]*?)"
                        + Pattern.quote(delimiters.get(1)));
    }

    /** The names in a placeholder; none if it is not a formula. */
    private static List<String> namesIn(@Nullable String placeholder, Set<String> known, Pattern words) {
        if (placeholder == null) {
            return List.of();
        }
        String inside = placeholder.replaceFirst(":\\s*%[^:]*$", "");
        List<String> names = Stream.concat(
                        known.stream(),
                        words.matcher(inside).results().map(MatchResult::group).filter(word -> !word.equals("pi")))
                .distinct()
                .toList();
        try {
            return Expression.parse(inside, names).variables().stream()
                    .sorted()
                    .map(names::get)
                    .map(name -> known.contains(name) ? name : name.replaceFirst("\\..*", ""))
                    .distinct()
                    .toList();
        } catch (ExpressionException noFormula) {
            return List.of();
        }
    }

    public List<Placeholder> placeholders() {
        return placeholders(0, text.length());
    }

    private List<Placeholder> placeholders(int from, int to) {
        Map<String, List<String>> parsed = new HashMap<>();
        return marks().matcher(text)
                .region(from, to)
                .results()
                .filter(found -> found.group(2) != null)
                .map(found -> new Placeholder(
                        found.start(2) - delimiters.get(0).length(),
                        found.end(),
                        parsed.computeIfAbsent(
                                found.group(2), inside -> namesIn(inside, nominals.keySet(), WORD_OR_PROPERTY))))
                .toList();
    }

    /** The inputs, in the order in which they first appear. */
    public List<String> names() {
        return placeholders().stream()
                .flatMap(placeholder -> placeholder.names().stream())
                .distinct()
                .toList();
    }

    /** The number that a selection touches, unless it is part of a placeholder. */
    public Optional<NumberSpan> numberAt(int start, int end) {
        return NumberSpan.at(text, start, end)
                .filter(number ->
                        placeholders(NumberSpan.lineStart(text, start), NumberSpan.lineEnd(text, end)).stream()
                                .noneMatch(other -> other.start() < number.end() && number.start() < other.end()));
    }

    /** The deck with a number replaced. If the name already has another value, the placeholder converts it. */
    public Deck name(NumberSpan number, String name) {
        if (!charset.newEncoder().canEncode(name)
                || !name.chars().allMatch(character -> character < 128) && !charset.equals(StandardCharsets.UTF_8)) {
            throw Place.NOWHERE.refuse(
                    "The deck is not in UTF-8, so a name in it cannot have accents.", "Use plain letters.");
        }
        Map<String, Double> more = new HashMap<>(nominals);
        double nominal = more.computeIfAbsent(name, first -> number.value());
        String formula = name;
        if (nominal != number.value()) {
            formula += nominal == 0
                    ? "+" + Decimals.exact(number.value())
                    : "*" + Decimals.exact(number.value() / nominal);
        }
        if (name.contains("\\")
                || !namesIn(formula, more.keySet(), WORD).equals(List.of(name))
                || Decimals.parse(name).isPresent()) {
            throw Place.NOWHERE.refuse(
                    "'" + name + "' cannot be used in a deck.",
                    "Choose a name that is not a number, and has no backslash.");
        }
        return new Deck(
                text.substring(0, number.start())
                        + delimiters.get(0)
                        + formula
                        + delimiters.get(1)
                        + text.substring(number.end()),
                charset,
                Map.copyOf(more),
                delimiters);
    }

    public byte[] bytes() {
        return text.getBytes(charset);
    }
}

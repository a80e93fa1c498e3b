package org.sonde.solver.wiring;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonde.options.BadInputException;
import org.sonde.options.Place;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;
import org.sonde.options.text.Decimals;

/**
 * A solver's input file (a deck) that is being turned into a template. Immutable.
 *
 * @param text the template as it stands
 * @param nominals the number that each name first replaced
 * @param replaced the digits that each placeholder took the place of, by its formula
 * @param delimiters the marks before and after a placeholder
 */
public record Deck(
        String text,
        Charset charset,
        Map<String, Double> nominals,
        Map<String, String> replaced,
        List<String> delimiters) {
    public static final List<String> USUAL_DELIMITERS = List.of("{", "}");

    private static final List<List<String>> SPARE_DELIMITERS =
            List.of(List.of("<<", ">>"), List.of("@{", "}@"), List.of("<%", "%>"), List.of("<@", "@>"));

    private static final Pattern SCRIPT = Pattern.compile("(?i).*\\.(py|sh|bash|ps1|js|m|jl|r|tcl|pl|rb|lua|awk)");
    private static final Pattern TEMPLATE_ENDING = Pattern.compile("(?i)(?<=.)\\.(tmpl|tpl|template)$");
    private static final Pattern PROPERTY =
            Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_]*)\\.([\\p{L}_][\\p{L}\\p{N}_]*)");
    private static final Pattern FORMAT = Pattern.compile(":\\s*%[^:]*$");

    private static final Pattern BRACES = Pattern.compile("\\\\[{}]|(\\$?)\\{(?:((?:[^{}\\n\\\\])*+)})?");
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?!\\s*\\()");

    /**
     * A word, or a choice's property such as {@code material.E}.
     */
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
                                                && !namesIn(found.group(2), Set.of(), WORD_OR_PROPERTY)
                                                        .isEmpty()
                                ? found.group()
                                : found.group().replace("{", "\\{")));
        return ofTemplate(text, charset, USUAL_DELIMITERS);
    }

    /**
     * A template whose placeholders have these delimiters. Braces are the solver's own, unless they are the delimiters.
     */
    public static Deck of(String content, Charset charset, List<String> delimiters) {
        return delimiters.equals(USUAL_DELIMITERS) ? of(content, charset) : ofTemplate(content, charset, delimiters);
    }

    /** A file that is a template already, so that nothing in it needs escaping. */
    public static Deck ofTemplate(String content, Charset charset, List<String> delimiters) {
        return new Deck(content, charset, Map.of(), Map.of(), delimiters);
    }

    /** Delimiters that a script does not use itself. Empty if the file is no script, or has no braces. */
    public static Optional<List<String>> delimitersFor(String fileName, String content) {
        boolean script = SCRIPT.matcher(fileName).matches()
                || content.startsWith("#!")
                        && !TEMPLATE_ENDING.matcher(fileName).find();
        return SPARE_DELIMITERS.stream()
                .filter(marks ->
                        script && content.contains("{") && marks.stream().noneMatch(content::contains))
                .findFirst();
    }

    /** The name of the file that a template stands for. */
    public static String filledName(String fileName) {
        return TEMPLATE_ENDING.matcher(fileName).replaceFirst("");
    }

    /** The same deck, where names have these values too. */
    public Deck withNominals(Map<String, Double> more) {
        Map<String, Double> all = new HashMap<>(more);
        all.putAll(nominals);
        return new Deck(text, charset, Map.copyOf(all), replaced, delimiters);
    }

    /** The same deck with another text. */
    public Deck edited(String next) {
        return new Deck(next, charset, nominals, replaced, delimiters);
    }

    /**
     * The deck as its file now is, given as {@code fresh}. Each line that has not changed there keeps its placeholders.
     */
    public Deck reloaded(Deck fresh) {
        String[] marked = text.split("\n", -1);
        String[] before = rewritten(
                        plain -> plain, found -> replaced.getOrDefault(inside(found), marked(inside(found))))
                .split("\n", -1);
        Map<String, Deque<String>> lines = new HashMap<>();
        IntStream.range(0, marked.length)
                .forEach(k -> lines.computeIfAbsent(before[k], any -> new ArrayDeque<>())
                        .add(marked[k]));
        return new Deck(
                Stream.of(fresh.text.split("\n", -1))
                        .map(line -> Objects.requireNonNullElse(
                                lines.getOrDefault(line, new ArrayDeque<>()).poll(), line))
                        .collect(Collectors.joining("\n")),
                fresh.charset,
                nominals,
                replaced,
                delimiters);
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
        String inside = FORMAT.matcher(placeholder).replaceFirst("");
        List<String> names = Stream.concat(
                        known.stream(),
                        words.matcher(inside).results().map(MatchResult::group).filter(word -> !word.equals("pi")))
                .distinct()
                .toList();
        try {
            return Expression.parse(inside, names).variables().stream()
                    .map(names::get)
                    .sorted(Comparator.comparingInt(inside::indexOf))
                    .map(Deck::inputOf)
                    .distinct()
                    .toList();
        } catch (ExpressionException noFormula) {
            return List.of();
        }
    }

    /** {@code material} for {@code material.E}, and otherwise the name itself. */
    public static String inputOf(String name) {
        Matcher property = PROPERTY.matcher(name);
        return property.matches() ? property.group(1) : name;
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

    /** The properties of an input that the placeholders use, such as E for {@code material.E}. */
    public List<String> propertiesOf(String input) {
        return placeholders().stream()
                .filter(found -> found.names().contains(input))
                .flatMap(found -> PROPERTY.matcher(inside(found)).results())
                .filter(use -> use.group(1).equals(input))
                .map(use -> use.group(2))
                .distinct()
                .toList();
    }

    /** The placeholder that a caret is in, or touches. */
    public Optional<Placeholder> placeholderAt(int caret) {
        int at = Math.min(caret, text.length());
        return placeholders(NumberSpan.lineStart(text, at), NumberSpan.lineEnd(text, at)).stream()
                .filter(found -> found.start() <= at && at <= found.end())
                .findFirst();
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
            throw accentRefusal();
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
                || !namesIn(formula, more.keySet(), WORD).equals(List.of(inputOf(name)))
                || Decimals.parse(name).isPresent()) {
            throw Place.NOWHERE.refuse(
                    "'" + name + "' cannot be used in a deck.",
                    "Choose a name that is not a number, and has no backslash.");
        }
        Map<String, String> digits = new HashMap<>(replaced);
        digits.putIfAbsent(formula, text.substring(number.start(), number.end()));
        return new Deck(
                text.substring(0, number.start()) + marked(formula) + text.substring(number.end()),
                charset,
                Map.copyOf(more),
                Map.copyOf(digits),
                delimiters);
    }

    /** The deck in which an input has another name. */
    public Deck renamed(String from, String to) {
        Map<String, String> names = Map.of(from, to);
        UnaryOperator<String> renaming = inside -> {
            Matcher format = FORMAT.matcher(inside);
            int end = format.find() ? format.start() : inside.length();
            return Expression.renamed(inside.substring(0, end), names) + inside.substring(end);
        };
        // A template is read as UTF-8 between its delimiters.
        if (!charset.equals(StandardCharsets.UTF_8) && !to.chars().allMatch(character -> character < 128)) {
            throw accentRefusal();
        }
        return new Deck(
                rewritten(plain -> plain, found -> marked(renaming.apply(inside(found)))),
                charset,
                withKeys(nominals, renaming),
                withKeys(replaced, renaming),
                delimiters);
    }

    /**
     * The deck without an input. Its numbers come back, and a placeholder that never had one becomes the solver's own
     * text.
     */
    public Deck without(String input) {
        Map<String, Double> kept = new HashMap<>(nominals);
        kept.keySet().removeIf(name -> inputOf(name).equals(input));
        Map<String, String> digits = new HashMap<>(replaced);
        digits.keySet()
                .removeIf(formula ->
                        namesIn(formula, nominals.keySet(), WORD_OR_PROPERTY).contains(input));
        return new Deck(
                rewritten(
                        plain -> plain,
                        found -> found.names().contains(input) ? fixed(found, input) : marked(inside(found))),
                charset,
                Map.copyOf(kept),
                Map.copyOf(digits),
                delimiters);
    }

    private String fixed(Placeholder placeholder, String input) {
        String inside = inside(placeholder);
        Map<String, String> values = new HashMap<>();
        nominals.forEach((name, value) -> {
            if (inputOf(name).equals(input)) {
                values.put(name, value < 0 ? "(" + value + ")" : value.toString());
            }
        });
        if (values.isEmpty()) {
            return "\\" + marked(inside);
        }
        String formula = Expression.renamed(inside, values);
        try {
            return replaced.getOrDefault(
                    inside, Decimals.exact(Expression.parse(formula, List.of()).evaluate(new double[0])));
        } catch (ExpressionException hasOtherInputsOrAFormat) {
            return replaced.getOrDefault(inside, marked(formula));
        }
    }

    /**
     * The deck with other delimiters. Only placeholders with a known value stay so: the others were the solver's own
     * text.
     */
    public Deck withDelimiters(List<String> next) {
        if (next.equals(delimiters)) {
            return this;
        }
        UnaryOperator<String> own = plain -> of(
                        plain.replace("\\" + delimiters.get(0), delimiters.get(0))
                                .replace("\\" + delimiters.get(1), delimiters.get(1)),
                        charset,
                        next)
                .text();
        Set<String> known = nominals.keySet().stream().map(Deck::inputOf).collect(Collectors.toSet());
        return new Deck(
                rewritten(
                        own,
                        found -> found.names().stream().anyMatch(known::contains)
                                ? next.get(0) + inside(found) + next.get(1)
                                : own.apply(marked(inside(found)))),
                charset,
                nominals,
                replaced,
                next);
    }

    private String rewritten(UnaryOperator<String> between, Function<Placeholder, String> each) {
        StringBuilder next = new StringBuilder();
        int copied = 0;
        for (Placeholder found : placeholders()) {
            next.append(between.apply(text.substring(copied, found.start()))).append(each.apply(found));
            copied = found.end();
        }
        return next.append(between.apply(text.substring(copied))).toString();
    }

    private String inside(Placeholder placeholder) {
        return text.substring(
                placeholder.start() + delimiters.get(0).length(),
                placeholder.end() - delimiters.get(1).length());
    }

    private String marked(String formula) {
        return delimiters.get(0) + formula + delimiters.get(1);
    }

    private static <T> Map<String, T> withKeys(Map<String, T> map, UnaryOperator<String> change) {
        Map<String, T> next = new HashMap<>();
        map.forEach((key, value) -> next.put(change.apply(key), value));
        return Map.copyOf(next);
    }

    private static BadInputException accentRefusal() {
        return Place.NOWHERE.refuse(
                "The deck is not in UTF-8, so a name in it cannot have accents.", "Use plain letters.");
    }

    public byte[] bytes() {
        return text.getBytes(charset);
    }
}

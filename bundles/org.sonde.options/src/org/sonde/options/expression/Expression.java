package org.sonde.options.expression;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.options.code.Formula;
import org.sonde.options.code.Term;

/** A parsed formula over named variables. Immutable. */
public final class Expression {
    private static final int MOST_DEFINITIONS = 200;

    private final Formula function;
    private final Set<Integer> variables;
    private final Typing typing;

    /** How many formulas an evaluation goes through. */
    private final int cost;

    Expression(Formula function, Set<Integer> variables, Typing typing, int cost) {
        this.typing = typing;
        this.cost = cost;
        this.function = function;
        this.variables = Set.copyOf(variables);
    }

    /** The entry of a table at the whole value of a variable, from 0 on. */
    public static Expression lookup(int variable, List<Double> table) {
        boolean whole = table.stream().allMatch(value -> value % 1 == 0);
        return new Expression(
                new Formula(
                        values -> table.get((int) Math.max(0, Math.min(table.size() - 1, Math.rint(values[variable])))),
                        terms -> terms.get(variable)
                                .indexing(Term.table(
                                        "property",
                                        table.stream()
                                                .mapToDouble(Double::doubleValue)
                                                .toArray()))),
                Set.of(variable),
                whole ? Typing.REAL_OPERATION : Typing.REAL_LITERAL,
                1);
    }

    public static Expression whole(int value) {
        return new Expression(Formula.constant(value), Set.of(), Typing.WHOLE, 1);
    }

    /** Parses a formula whose variables are {@code names}. */
    public static Expression parse(String text, List<String> names) throws ExpressionException {
        return new ExpressionParser(text, names).parse();
    }

    /** The same, where other names stand for formulas over those variables. */
    public static Expression parse(String text, List<String> names, Map<String, Expression> defined)
            throws ExpressionException {
        List<Expression> definitions = List.copyOf(defined.values());
        Expression outer = parse(
                text, Stream.concat(names.stream(), defined.keySet().stream()).toList());
        List<Integer> used =
                outer.variables.stream().filter(index -> index >= names.size()).toList();
        if (used.isEmpty()) {
            return outer;
        }
        Set<Integer> variables = new HashSet<>(outer.variables);
        used.forEach(variables::remove);
        used.forEach(index -> variables.addAll(definitions.get(index - names.size()).variables));
        int cost = 1
                + used.stream()
                        .mapToInt(index -> definitions.get(index - names.size()).cost)
                        .sum();
        if (cost > MOST_DEFINITIONS) {
            throw new ExpressionException(
                    "it depends on more than " + MOST_DEFINITIONS + " definitions", "Simplify it.");
        }
        Typing typing = outer.typing.variables().stream()
                .map(index ->
                        index < names.size() ? Typing.ofVariable(index) : definitions.get(index - names.size()).typing)
                .reduce(new Typing(Set.of(), outer.typing.realOperation(), outer.typing.realLiteral()), Typing::and);
        Map<Integer, Formula> parts = new TreeMap<>();
        used.forEach(index -> parts.put(index, definitions.get(index - names.size()).function));
        return new Expression(outer.function.with(names.size() + definitions.size(), parts), variables, typing, cost);
    }

    /** The value, given one for each name in their order. It is NaN or infinite where the formula is undefined. */
    public double evaluate(double[] values) {
        return function.applyAsDouble(values);
    }

    public Formula formula() {
        return function;
    }

    /** The indices of the names that the formula uses. */
    public Set<Integer> variables() {
        return variables;
    }

    public Typing typing() {
        return typing;
    }

    /** The text of a formula with some names replaced: each key of {@code names} by its value. */
    public static String renamed(String text, Map<String, String> names) {
        if (names.isEmpty()) {
            return text;
        }
        String anyName = names.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        return Pattern.compile("(?<![\\p{L}\\p{N}_.])(?:" + anyName + ")(?![\\p{L}\\p{N}_(])")
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(names.getOrDefault(found.group(), found.group())));
    }
}

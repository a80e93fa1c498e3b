package org.sonde.options.expression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.options.text.Spelling;

/**
 * Recursive descent. From lowest to highest precedence: comparisons, sums, products, signs, and powers, which group to
 * the right. The expression libraries available lack comparisons, compute in decimals, or parse {@code -x^2}
 * differently.
 */
final class ExpressionParser {
    private static final int DEEPEST_NESTING = 100;
    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

    private final String text;
    private final List<String> names;
    private final Set<Integer> used = new HashSet<>();
    private int position;
    private int brackets;
    private int powers;
    /** Of what has been parsed so far, within the innermost call. */
    private Typing typing = Typing.WHOLE;

    @FunctionalInterface
    private interface Rule {
        ToDoubleFunction<double[]> parse() throws ExpressionException;
    }

    ExpressionParser(String text, List<String> names) {
        this.text = text;
        this.names = names;
    }

    Expression parse() throws ExpressionException {
        ToDoubleFunction<double[]> function = comparison();
        if (position < text.length()) {
            throw unexpected("an operator such as * or +");
        }
        return new Expression(function, used, typing, 1);
    }

    private ToDoubleFunction<double[]> comparison() throws ExpressionException {
        Typing outer = typing;
        ToDoubleFunction<double[]> left = sum();
        Optional<DoubleBinaryOperator> test = operator(Operators.COMPARISONS);
        if (test.isEmpty()) {
            return left;
        }
        ToDoubleFunction<double[]> right = sum();
        if (operator(Operators.COMPARISONS).isPresent()) {
            throw new ExpressionException("comparisons are chained", "Write a < x < b as (a < x) * (x < b).");
        }
        typing = outer;
        return values -> test.get().applyAsDouble(left.applyAsDouble(values), right.applyAsDouble(values));
    }

    private ToDoubleFunction<double[]> sum() throws ExpressionException {
        return chain(Operators.SUMS, () -> chain(Operators.PRODUCTS, this::signed));
    }

    /** Evaluated in a loop, so that a sum of any length needs no stack. */
    private ToDoubleFunction<double[]> chain(List<Operators.Infix> operators, Rule operand) throws ExpressionException {
        List<ToDoubleFunction<double[]>> operands = new ArrayList<>(List.of(operand.parse()));
        List<DoubleBinaryOperator> operations = new ArrayList<>();
        for (Optional<DoubleBinaryOperator> next = operator(operators); next.isPresent(); next = operator(operators)) {
            operations.add(next.get());
            operands.add(operand.parse());
        }
        return values -> {
            double result = operands.get(0).applyAsDouble(values);
            for (int i = 0; i < operations.size(); i++) {
                result = operations
                        .get(i)
                        .applyAsDouble(result, operands.get(i + 1).applyAsDouble(values));
            }
            return result;
        };
    }

    private ToDoubleFunction<double[]> signed() throws ExpressionException {
        boolean negative = false;
        for (boolean minus = accept("-"); minus || accept("+"); minus = accept("-")) {
            negative ^= minus;
        }
        ToDoubleFunction<double[]> operand = power();
        return negative ? values -> -operand.applyAsDouble(values) : operand;
    }

    /** What stands within a pair of brackets. */
    private ToDoubleFunction<double[]> bracketed() throws ExpressionException {
        requireShallow(++brackets, "it is");
        ToDoubleFunction<double[]> inner = comparison();
        brackets--;
        return inner;
    }

    private static void requireShallow(int depth, String subject) throws ExpressionException {
        if (depth > DEEPEST_NESTING) {
            throw new ExpressionException(subject + " nested more than " + DEEPEST_NESTING + " deep", "Simplify it.");
        }
    }

    private ToDoubleFunction<double[]> power() throws ExpressionException {
        ToDoubleFunction<double[]> base = atom();
        if (!accept("**") && !accept("^")) {
            return base;
        }
        requireShallow(++powers, "its powers are");
        ToDoubleFunction<double[]> exponent = signed();
        powers--;
        return values -> Math.pow(base.applyAsDouble(values), exponent.applyAsDouble(values));
    }

    private ToDoubleFunction<double[]> atom() throws ExpressionException {
        if (accept("(")) {
            ToDoubleFunction<double[]> inner = bracketed();
            close();
            return inner;
        }
        String number = ahead(NUMBER);
        String word = ahead(WORD);
        // A name may hold any character, so known names are matched whole, the longest first.
        Optional<String> name = names.stream()
                .filter(each -> text.startsWith(each, position)
                        && each.length() >= word.length()
                        && each.length() > number.length())
                .max(Comparator.comparingInt(String::length));
        int start = position;
        position += word.length();
        if (Functions.NAMES.contains(word) && accept("(")) {
            return call(word);
        }
        if (name.isPresent()) {
            position = start + name.get().length();
            int index = names.indexOf(name.get());
            used.add(index);
            typing = typing.and(Typing.ofVariable(index));
            return values -> values[index];
        }
        if (word.equals("pi")) {
            typing = typing.and(Typing.REAL_OPERATION);
            return values -> Math.PI;
        }
        if (!word.isEmpty()) {
            throw unknown(word);
        }
        if (number.isEmpty()) {
            throw unexpected("a number, a name or an opening bracket");
        }
        position += number.length();
        if (!number.chars().allMatch(Character::isDigit)) {
            typing = typing.and(Typing.REAL_LITERAL);
        }
        double constant = Double.parseDouble(number);
        return values -> constant;
    }

    private ToDoubleFunction<double[]> call(String name) throws ExpressionException {
        Typing outer = typing;
        typing = Typing.WHOLE;
        List<ToDoubleFunction<double[]>> arguments = new ArrayList<>();
        do {
            arguments.add(bracketed());
        } while (accept(","));
        close();
        typing = outer.and(Functions.typing(name, arguments.size(), typing));
        return Functions.call(name, arguments);
    }

    private void close() throws ExpressionException {
        if (!accept(")")) {
            throw unexpected("an operator or a closing bracket");
        }
    }

    private Optional<DoubleBinaryOperator> operator(List<Operators.Infix> operators) {
        for (Operators.Infix operator : operators) {
            if (accept(operator.symbol())) {
                if (operator.equals(Operators.DIVISION)) {
                    typing = typing.and(Typing.REAL_OPERATION);
                }
                return Optional.of(operator.operation());
            }
        }
        return Optional.empty();
    }

    /** Skips blanks, then takes the symbol if it comes next. */
    private boolean accept(String symbol) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    private String ahead(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        return matcher.lookingAt() ? matcher.group() : "";
    }

    private ExpressionException unknown(String word) {
        return accept("(")
                ? new ExpressionException("'" + word + "' is not a function", Spelling.suggest(word, Functions.NAMES))
                : new ExpressionException("'" + word + "' is not an input", Spelling.suggest(word, names));
    }

    private ExpressionException unexpected(String expected) {
        String found = position < text.length()
                ? "'" + Character.toString(text.codePointAt(position)) + "' at character " + (position + 1)
                        + " is out of place"
                : "it ends too soon";
        return new ExpressionException(found, "Put " + expected + " there.");
    }
}

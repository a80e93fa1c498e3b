package org.sonde.options.expression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.options.code.Formula;
import org.sonde.options.code.Term;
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
        Formula parse() throws ExpressionException;
    }

    ExpressionParser(String text, List<String> names) {
        this.text = text;
        this.names = names;
    }

    Expression parse() throws ExpressionException {
        Formula function = comparison();
        if (position < text.length()) {
            throw unexpected("an operator such as * or +");
        }
        return new Expression(function, used, typing, 1);
    }

    private Formula comparison() throws ExpressionException {
        Typing outer = typing;
        Formula left = sum();
        Optional<Operators.Infix> test = operator(Operators.COMPARISONS);
        if (test.isEmpty()) {
            return left;
        }
        Formula right = sum();
        if (operator(Operators.COMPARISONS).isPresent()) {
            throw new ExpressionException("comparisons are chained", "Write a < x < b as (a < x) * (x < b).");
        }
        typing = outer;
        return Formula.of(left, right, test.get().operation(), test.get().writer());
    }

    private Formula sum() throws ExpressionException {
        return chain(Operators.SUMS, () -> chain(Operators.PRODUCTS, this::signed));
    }

    /** Evaluated in a loop, so that a sum of any length needs no stack. */
    private Formula chain(List<Operators.Infix> operators, Rule operand) throws ExpressionException {
        List<Formula> operands = new ArrayList<>(List.of(operand.parse()));
        List<Operators.Infix> operations = new ArrayList<>();
        for (Optional<Operators.Infix> next = operator(operators); next.isPresent(); next = operator(operators)) {
            operations.add(next.get());
            operands.add(operand.parse());
        }
        if (operations.isEmpty()) {
            return operands.get(0);
        }
        return new Formula(
                values -> {
                    double result = operands.get(0).applyAsDouble(values);
                    for (int i = 0; i < operations.size(); i++) {
                        result = operations
                                .get(i)
                                .operation()
                                .applyAsDouble(result, operands.get(i + 1).applyAsDouble(values));
                    }
                    return result;
                },
                terms -> {
                    Term result = operands.get(0).write(terms);
                    for (int i = 0; i < operations.size(); i++) {
                        result = operations
                                .get(i)
                                .writer()
                                .apply(result, operands.get(i + 1).write(terms));
                    }
                    return result;
                });
    }

    private Formula signed() throws ExpressionException {
        boolean negative = false;
        for (boolean minus = accept("-"); minus || accept("+"); minus = accept("-")) {
            negative ^= minus;
        }
        Formula operand = power();
        return negative ? operand.then(value -> -value, term -> term.times(-1)) : operand;
    }

    /** What stands within a pair of brackets. */
    private Formula bracketed() throws ExpressionException {
        requireShallow(++brackets, "it is");
        Formula inner = comparison();
        brackets--;
        return inner;
    }

    private static void requireShallow(int depth, String subject) throws ExpressionException {
        if (depth > DEEPEST_NESTING) {
            throw new ExpressionException(subject + " nested more than " + DEEPEST_NESTING + " deep", "Simplify it.");
        }
    }

    private Formula power() throws ExpressionException {
        Formula base = atom();
        if (!accept("**") && !accept("^")) {
            return base;
        }
        requireShallow(++powers, "its powers are");
        Formula exponent = signed();
        powers--;
        return Formula.of(base, exponent, Math::pow, (a, b) -> Term.call("pow", a, b));
    }

    private Formula atom() throws ExpressionException {
        if (accept("(")) {
            Formula inner = bracketed();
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
            return new Formula(values -> values[index], terms -> terms.get(index));
        }
        if (word.equals("pi")) {
            typing = typing.and(Typing.REAL_OPERATION);
            return Formula.constant(Math.PI);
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
        return Formula.constant(Double.parseDouble(number));
    }

    private Formula call(String name) throws ExpressionException {
        Typing outer = typing;
        typing = Typing.WHOLE;
        List<Formula> arguments = new ArrayList<>();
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

    private Optional<Operators.Infix> operator(List<Operators.Infix> operators) {
        for (Operators.Infix operator : operators) {
            if (accept(operator.symbol())) {
                if (operator.equals(Operators.DIVISION)) {
                    typing = typing.and(Typing.REAL_OPERATION);
                }
                return Optional.of(operator);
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

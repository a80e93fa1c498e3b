package org.sonde.solver.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
import org.sonde.design.Variables;
import org.sonde.design.formula.InputFormulas;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;
import org.sonde.options.text.Decimals;

/**
 * A formula that may use curves. Outside a reduction, such as {@code max(c)}, a curve or its abscissa stands for its
 * value at each point. Each reduction becomes a further variable of the formula around it.
 */
final class CurveFormula {
    private static final Pattern CALL = Pattern.compile("(?<![\\p{L}\\p{N}_.])(max|min|mean|integral|at)\\s*\\(");

    private final List<CurveOutput> curves;
    /** The variables: those that the caller knows, then each curve's abscissa, then the reductions. */
    private final List<String> names;

    private final int known;
    private final List<Reduction> reductions = new ArrayList<>();
    private final InputFormulas formulas;
    private final Expression whole;

    /** A formula is wrong in a way that only curves allow. */
    static final class Mistake extends Exception {
        private static final long serialVersionUID = 1L;
        final String fix;

        Mistake(String cause, String fix) {
            super(cause);
            this.fix = fix;
        }
    }

    private record Reduction(String function, Expression series, Optional<Expression> place) {}

    /** {@code earlier} are the inputs, and the outputs whose rules come before this one. */
    CurveFormula(String text, List<String> earlier, Variables variables) throws ExpressionException, Mistake {
        curves = variables.curves();
        known = earlier.size();
        names = new ArrayList<>(earlier);
        curves.stream().map(CurveOutput::along).distinct().forEach(names::add);
        formulas = new InputFormulas(variables.space().inputs());
        StringBuilder rest = new StringBuilder(text);
        List<MatchResult> calls = new ArrayList<>(
                CALL.matcher(curves.isEmpty() ? "" : text).results().toList());
        // The last call to start holds no other.
        Collections.reverse(calls);
        for (MatchResult call : calls) {
            reduce(rest, call);
        }
        whole = formulas.parse(rest.toString(), List.copyOf(names));
    }

    /** Replaces the call by a name of the same length, so that messages count characters as the user does. */
    private void reduce(StringBuilder text, MatchResult call) throws ExpressionException, Mistake {
        List<Expression> arguments = new ArrayList<>();
        int end = call.end();
        for (int depth = 1, from = end; depth > 0; end++) {
            if (end == text.length()) {
                throw new Mistake("the bracket of " + call.group(1) + " is not closed", "Add a closing bracket.");
            }
            char character = text.charAt(end);
            depth += character == '(' ? 1 : character == ')' ? -1 : 0;
            if (depth == 0 || depth == 1 && character == ',') {
                arguments.add(formulas.parse(" ".repeat(from) + text.substring(from, end), List.copyOf(names)));
                from = end + 1;
            }
        }
        if (isReduction(call.group(1), arguments)) {
            String name = "#" + reductions.size();
            reductions.add(new Reduction(
                    call.group(1), arguments.get(0), arguments.stream().skip(1).findFirst()));
            names.add(name);
            text.replace(call.start(), end, name + " ".repeat(end - call.start() - name.length()));
        }
    }

    private boolean isReduction(String function, List<Expression> arguments) throws Mistake {
        boolean suits = !curvesIn(arguments.get(0)).isEmpty()
                && (function.equals("at") ? arguments.size() == 2 && !varies(arguments.get(1)) : arguments.size() == 1);
        if (!suits && !function.equals("max") && !function.equals("min")) {
            throw new Mistake(
                    function + " takes a curve" + (function.equals("at") ? " and a number" : ""),
                    "Write such as " + function + "(" + curves.get(0).name()
                            + (function.equals("at") ? ", 2.5)." : ")."));
        }
        if (suits
                && function.equals("mean")
                && curvesIn(arguments.get(0)).stream().anyMatch(CurveOutput::loops)) {
            throw new Mistake("a loop has no mean", "Use integral for the area that it encloses, or max or min.");
        }
        if (suits) {
            requireOneAbscissa(
                    arguments.get(0), curvesIn(arguments.get(0)).get(0).along());
        }
        return suits;
    }

    private void requireOneAbscissa(Expression series, String along) throws Mistake {
        for (CurveOutput curve : curves) {
            if (!curve.along().equals(along) && (uses(series, curve.name()) || uses(series, curve.along()))) {
                throw new Mistake(
                        "it joins a curve along " + along + " with one along " + curve.along(),
                        "Reduce one of them to a number first, as with max or at.");
            }
        }
    }

    private boolean uses(Expression expression, String name) {
        return expression.variables().contains(names.indexOf(name));
    }

    private List<CurveOutput> curvesIn(Expression expression) {
        return curves.stream().filter(curve -> uses(expression, curve.name())).toList();
    }

    private boolean varies(Expression expression) {
        return curves.stream().anyMatch(curve -> uses(expression, curve.name()) || uses(expression, curve.along()));
    }

    /** Refuses a formula that does not give a number. */
    void requireNumber() throws Mistake {
        if (varies(whole)) {
            String curve =
                    curvesIn(whole).stream().findFirst().orElse(curves.get(0)).name();
            throw new Mistake(
                    "it gives a curve, and the output is a number",
                    "Reduce it, as in max(" + curve + "). There are also min, mean, integral, and at(" + curve
                            + ", x).");
        }
    }

    /** Refuses a formula that does not give a curve along an abscissa. */
    void requireCurve(CurveOutput output, boolean hasGrid) throws Mistake {
        String along = output.along();
        requireOneAbscissa(whole, along);
        if (!output.loops() && curvesIn(whole).stream().anyMatch(CurveOutput::loops)) {
            throw new Mistake("it gives a loop, and the output is not one", "Give the output 'loops: true'.");
        }
        if (!hasGrid && curvesIn(whole).isEmpty()) {
            throw new Mistake(
                    "nothing gives the values of " + along,
                    "Use another curve in it. For the solver 'formula', add such as grid: {range: [0, 10], points: 101}.");
        }
    }

    /** The formula itself, if it needs nothing but the caller's numbers. */
    Optional<Expression> plain() {
        return Optional.of(whole).filter(any -> reductions.isEmpty() && !varies(whole));
    }

    /** The indices of the names that it uses. */
    Set<Integer> variables() {
        return Stream.concat(
                        Stream.of(whole),
                        reductions.stream().flatMap(each -> Stream.concat(Stream.of(each.series), each.place.stream())))
                .flatMap(part -> part.variables().stream())
                .collect(Collectors.toSet());
    }

    double number(double[] numbers, Map<String, Curve> read) throws Mistake {
        return whole.evaluate(reduced(numbers, read));
    }

    /** On the points of the first curve that it uses, or else on the grid. */
    Curve curve(double[] numbers, Map<String, Curve> read, Optional<Grid> grid) throws Mistake {
        return pointwise(whole, reduced(numbers, read), read, grid);
    }

    private double[] reduced(double[] numbers, Map<String, Curve> read) throws Mistake {
        double[] values = Arrays.copyOf(numbers, names.size());
        int next = names.size() - reductions.size();
        for (Reduction reduction : reductions) {
            Curve curve = pointwise(reduction.series, values, read, Optional.empty());
            double place = reduction.place.map(given -> given.evaluate(values)).orElse(curve.start());
            if (!curve.covers(place)) {
                throw new Mistake(
                        "it needs the curve at " + Decimals.exact(place) + ", and that has " + curve,
                        "The curve may be cut short.");
            }
            values[next++] = switch (reduction.function) {
                case "max" -> Arrays.stream(curve.y()).max().orElseThrow();
                case "min" -> Arrays.stream(curve.y()).min().orElseThrow();
                case "mean" -> curve.integral() / (curve.end() - curve.start());
                case "integral" -> curve.integral();
                default -> curve.at(place);
            };
        }
        return values;
    }

    private Curve pointwise(Expression series, double[] values, Map<String, Curve> read, Optional<Grid> grid)
            throws Mistake {
        List<CurveOutput> used = curvesIn(series);
        double[] x = used.isEmpty()
                ? grid.orElseThrow().values()
                : Objects.requireNonNull(read.get(used.get(0).name())).x();
        if (used.stream().anyMatch(CurveOutput::loops)
                && used.stream()
                        .anyMatch(curve -> !Arrays.equals(
                                Objects.requireNonNull(read.get(curve.name())).x(), x))) {
            throw new Mistake(
                    "it joins a loop with a curve that has other points",
                    "Make the solver write both at the same points.");
        }
        int[] slots =
                used.stream().mapToInt(curve -> names.indexOf(curve.name())).toArray();
        double[][] columns = used.stream()
                .map(curve -> Objects.requireNonNull(read.get(curve.name())))
                .map(curve -> Arrays.equals(curve.x(), x)
                        ? curve.y()
                        : Arrays.stream(x).map(curve::at).toArray())
                .toArray(double[][]::new);
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            Arrays.fill(values, known, names.size() - reductions.size(), x[i]);
            for (int k = 0; k < slots.length; k++) {
                values[slots[k]] = columns[k][i];
            }
            y[i] = series.evaluate(values);
            if (!Double.isFinite(y[i])) {
                throw new Mistake(
                        "it gives " + y[i] + " at " + Decimals.exact(x[i]) + " on the abscissa",
                        used.size() > 1 ? "One of its curves may be cut short." : "");
            }
        }
        return Curve.path(x, y);
    }
}

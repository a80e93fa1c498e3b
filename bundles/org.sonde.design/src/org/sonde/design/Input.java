package org.sonde.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.ConditionalLaw;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.special.Normal;

/**
 * One input of a study: uncertain if it has a law, and otherwise a constant or a variable to choose.
 *
 * @param unit empty if it has none
 * @param lower the least possible value, which a law may put at −∞
 * @param integer whether its values are whole numbers, and are written so
 */
public record Input(
        String name,
        String unit,
        Optional<Law> law,
        double lower,
        double upper,
        boolean integer,
        InputKind kind,
        Use use) {
    /** The initial design reaches to the 1e-5 quantiles, as in Bect, Li and Vazquez (2017). */
    static final double DESIGN_SCORE = -Normal.quantile(1e-5);

    /** What depends on an input. */
    public enum Use {
        /** The outputs may. */
        SOLVER,
        /** Only the goal does, as on a random strength. The outputs' models do not see it. */
        GOAL,
        /** Nothing does, which looks like a mistake. */
        NONE,
        /** A random output does, and no run can set it. See {@link Variables#withDraws}. */
        DRAW
    }

    /** An input that takes any value between its bounds, or any whole number. */
    public Input(String name, String unit, Optional<Law> law, double lower, double upper, boolean integer) {
        this(
                name,
                unit,
                law,
                lower,
                upper,
                integer,
                integer ? new InputKind.Whole() : InputKind.CONTINUOUS,
                Use.SOLVER);
    }

    public static Input uncertain(String name, String unit, Law law) {
        return new Input(name, unit, Optional.of(law), law.lower(), law.upper(), false);
    }

    public static Input ranged(String name, String unit, double lower, double upper, boolean integer) {
        return new Input(name, unit, Optional.empty(), lower, upper, integer);
    }

    /** Its law is that of a further measurement. */
    public static Input measured(String name, String unit, FittedLaw fit) {
        Law law = fit.predictive();
        return new Input(
                name,
                unit,
                Optional.of(law),
                law.lower(),
                law.upper(),
                false,
                new InputKind.Continuous(false, Optional.of(fit)),
                Use.SOLVER);
    }

    /**
     * A constant, ordered values or named choices.
     *
     * @param probabilities one for each of the kind's levels; none for an input to choose
     */
    public static Input listed(String name, String unit, InputKind kind, boolean integer, double... probabilities) {
        double[] levels = Rows.of(kind.levels(), Double::doubleValue);
        return new Input(
                name,
                unit,
                probabilities.length == 0 ? Optional.empty() : Optional.of(Laws.discrete(levels, probabilities)),
                levels[0],
                levels[levels.length - 1],
                integer || kind instanceof InputKind.Choices,
                kind,
                Use.SOLVER);
    }

    /** This input on a logarithmic scale. It must be continuous, and above 0. */
    public Input logarithmic() {
        return new Input(name, unit, law, lower, upper, false, new InputKind.Continuous(true, fit(), given()), use);
    }

    public Input usedBy(Use other) {
        return new Input(name, unit, law, lower, upper, integer, kind, other);
    }

    public boolean isLogarithmic() {
        return kind instanceof InputKind.Continuous continuous && continuous.logarithmic();
    }

    /** Whether it has one value for the goal. The level of fidelity has. */
    public boolean isConstant() {
        return kind instanceof InputKind.Constant || kind instanceof InputKind.Fidelity;
    }

    /** The values of an input that {@link #isConstant}: its only one, or those of the levels of fidelity. */
    public List<Double> constants() {
        return kind instanceof InputKind.Fidelity fidelity ? fidelity.values() : kind.levels();
    }

    /** Whether it has only separate values. */
    public boolean isDiscrete() {
        return !(kind instanceof InputKind.Continuous);
    }

    /** Whether it is a variable to choose. */
    public boolean isFree() {
        return law.isEmpty() && !isConstant();
    }

    /** Whether the outputs can differ between two runs that differ only in this input. */
    public boolean reachesOutputs() {
        return use == Use.SOLVER && !isConstant();
    }

    public Optional<FittedLaw> fit() {
        return kind instanceof InputKind.Continuous continuous ? continuous.fit() : Optional.empty();
    }

    /** Its law for given values of earlier inputs, if it depends on them. */
    public Optional<ConditionalLaw> given() {
        return kind instanceof InputKind.Continuous continuous ? continuous.given() : Optional.empty();
    }

    /** A value as text, exact or to some digits: the number, or the name of a choice. */
    public String text(double value, DoubleFunction<String> number) {
        return choices().isEmpty() ? number.apply(value) : shown(value).toString();
    }

    /** The names of its choices; none if it is a number. */
    public List<String> choices() {
        return kind instanceof InputKind.Choices choices ? choices.names() : List.of();
    }

    /** A value as people see it: the number, or the name of a choice. */
    public Object shown(double value) {
        return choices().isEmpty() ? (Object) value : choices().get((int) snapped(value));
    }

    /** Its law, or else one that is even over its listed values, or over its range on its scale. */
    public Law lawOrUniform() {
        return law.orElseGet(() -> {
            double[] levels = Rows.of(kind.levels(), Double::doubleValue);
            if (levels.length > 0) {
                return Laws.discrete(levels, Rows.map(levels, any -> 1));
            }
            return isLogarithmic() ? Laws.loguniform(lower, upper) : Laws.uniform(lower, upper);
        });
    }

    /** The name with the unit, such as "load (N)". */
    public String label() {
        return Output.withUnit(name, unit);
    }

    /** The median, or the middle of the range. Of named choices it is the likeliest, or the first. */
    public double nominal() {
        if (!choices().isEmpty()) {
            return kind.levels().stream()
                    .max(Comparator.comparingDouble(lawOrUniform()::density).thenComparing(Comparator.reverseOrder()))
                    .orElseThrow();
        }
        return explored().map(known -> known.quantile(0.5)).orElseGet(() -> spread(0.5));
    }

    /** The nearest value that it can take, whatever its bounds. */
    public double snapped(double value) {
        List<Double> levels = kind.levels();
        if (levels.isEmpty()) {
            return integer ? Math.rint(value) + 0.0 : value;
        }
        int found = Collections.binarySearch(levels, value);
        int above = Math.min(levels.size() - 1, found >= 0 ? found : -found - 1);
        return above > 0 && value - levels.get(above - 1) < levels.get(above) - value
                ? levels.get(above - 1)
                : levels.get(above);
    }

    /**
     * Maps [0, 1] onto the values worth exploring. Each listed value gets an equal part. The map is linear for a
     * bounded input, on its scale. Otherwise it is linear in the normal score, so that a long tail does not take most
     * of the runs.
     */
    public double spread(double fraction) {
        List<Double> levels = kind.levels();
        if (!levels.isEmpty()) {
            return levels.get((int) Math.max(0, Math.min(levels.size() - 1, fraction * levels.size())));
        }
        if (integer) {
            return Math.min(upper, lower + Math.floor(fraction * (upper - lower + 1)));
        }
        Optional<Law> known = explored();
        if (known.isEmpty()) {
            return between(lower, upper, fraction);
        }
        if (Double.isFinite(upper - lower)) {
            return between(
                    known.get().fromNormalScore(-DESIGN_SCORE), known.get().fromNormalScore(DESIGN_SCORE), fraction);
        }
        // Zeros with a mass of their own would take a large part of the map.
        double least = lower == 0 ? Math.max(-DESIGN_SCORE, known.get().normalScore(0)) : -DESIGN_SCORE;
        return known.get().fromNormalScore((2 * fraction - 1) * DESIGN_SCORE + (1 - fraction) * (least + DESIGN_SCORE));
    }

    /** Few measurements give heavy tails, which would waste the first runs. So those use the likeliest law. */
    private Optional<Law> explored() {
        return fit().map(FittedLaw::likeliest).or(() -> law);
    }

    private double between(double from, double to, double fraction) {
        return isLogarithmic()
                ? Math.max(from, Math.min(to, from * Math.pow(to / from, fraction)))
                : from + fraction * (to - from);
    }
}

package org.sonde.study.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.design.formula.InputFormulas;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.ConditionalLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.options.Located;
import org.sonde.options.Place;
import org.sonde.options.Settings;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;
import org.sonde.options.text.Decimals;

/** A law that is stated by its parameters, which may be formulas of earlier inputs. */
final class StatedLaw {
    /** A law must be possible up to this distance from the medians, in normal scores. One tail beyond has 1e-12. */
    private static final double CHECKED_SCORE = 7;

    private static final int POINTS = 512;

    private final String name;
    private final Settings settings;
    private final LawForm form;
    private final List<Input> earlier;
    private final List<Parameter> parameters = new ArrayList<>();

    /** The earlier inputs that the formulas use, by index. */
    private final SortedSet<Integer> used = new TreeSet<>();

    /** Those among them that vary. */
    private final int[] parents;

    /** The earlier inputs' values, where the formulas use them. */
    private final double[] nominal;

    private record Parameter(String key, ToDoubleFunction<double[]> value) {}

    StatedLaw(String name, String family, Settings settings, List<Input> earlier) {
        this.name = name;
        this.settings = settings;
        this.earlier = List.copyOf(earlier);
        form = LawForm.of(name, family, settings);
        form.keys()
                .forEach(key -> settings.get(key)
                        .forEach(term -> parameters.add(new Parameter(
                                key.name(),
                                term.formula().isEmpty()
                                        ? point -> term.number()
                                        : formula(key.name(), term.formula().get())::evaluate))));
        parents = used.stream()
                .mapToInt(j -> j)
                .filter(j -> !earlier.get(j).isConstant())
                .toArray();
        nominal = Rows.of(earlier.size(), j -> used.contains(j) ? earlier.get(j).nominal() : 0);
    }

    private Expression formula(String key, Located<String> text) {
        try {
            Expression formula = new InputFormulas(earlier).parse(text.value(), Lists.map(earlier, Input::name));
            formula.variables().stream()
                    .map(earlier::get)
                    .filter(Input::isFree)
                    .findFirst()
                    .ifPresent(free -> {
                        throw text.place()
                                .refuse(
                                        "The law of '" + name + "' uses '" + free.name()
                                                + "', which has no law and is no constant.",
                                        "Give that input a law or a 'value'. For scatter around a design, use the goal's 'scatter'.");
                    });
            used.addAll(formula.variables());
            return formula;
        } catch (ExpressionException mistake) {
            throw text.place()
                    .refuse(
                            "'" + key + "' cannot be '" + text.value() + "': " + mistake.getMessage() + ".",
                            "Make it " + LawTerm.ONE.description() + ".");
        }
    }

    boolean isConditional() {
        return parents.length > 0;
    }

    /** The law, at the medians of any inputs that it depends on. */
    Law atMedians() {
        return checked(Rows.select(nominal, parents), law -> {
            if (!(law.quantile(0.01) < law.upperQuantile(0.01)
                    && Double.isFinite(law.upperQuantile(1e-17) - law.quantile(1e-17)))) {
                throw new IllegalArgumentException("its spread is too small or too large to compute with");
            }
            return law;
        });
    }

    /** The input, if its law {@link #isConditional}. {@code shaped} cuts each law, or takes its extreme. */
    Input conditional(String unit, UnaryOperator<Law> shaped) {
        WeightedPoints given = parentValues();
        given.points().rows().forEach(values -> checked(values, shaped));
        ConditionalLaw law =
                new ConditionalLaw(Lists.at(parents, j -> earlier.get(j).name()), values -> shaped.apply(at(values)));
        Law marginal = law.marginal(given);
        return new Input(
                name,
                unit,
                Optional.of(marginal),
                marginal.lower(),
                marginal.upper(),
                false,
                new InputKind.Continuous(false, Optional.empty(), Optional.of(law)),
                Input.Use.SOLVER);
    }

    /**
     * An importance sample of the parents with widened tails, and then points of no weight at the edge of what is
     * checked. The nearest come first, so that a message names the least extreme.
     */
    private WeightedPoints parentValues() {
        double widening = 1 + 1 / Math.sqrt(parents.length);
        List<double[]> normals =
                new Sobol(POINTS, earlier.size()).normal(new Seed(1).stream()).rows();
        List<double[]> scores = new ArrayList<>();
        for (double[] normal : normals) {
            double[] own = Rows.select(normal, parents);
            for (double factor :
                    new double[] {Math.min(widening, CHECKED_SCORE / Rows.length(own)), CHECKED_SCORE / Rows.length(own)
                    }) {
                scores.add(Rows.of(normal.length, j -> used.contains(j) ? factor * normal[j] : normal[j]));
            }
        }
        double[] radii = Rows.of(scores, point -> Rows.length(Rows.select(point, parents)));
        int[] order = Ranks.rising(radii);
        Points values =
                InputSpace.of(earlier).fromStandardNormal(Points.of(earlier.size(), Lists.at(order, scores::get)));
        return WeightedPoints.normalised(
                Points.ofColumns(Rows.matrix(parents.length, k -> values.column(parents[k]))),
                Rows.at(
                        order,
                        i -> i % 2 == 0 ? Math.exp(0.5 * radii[i] * radii[i] * (1 / (widening * widening) - 1)) : 0));
    }

    private Law at(double[] ofParents) {
        double[] point = nominal.clone();
        for (int k = 0; k < parents.length; k++) {
            point[parents[k]] = ofParents[k];
        }
        double[] numbers = new double[parameters.size()];
        for (int k = 0; k < numbers.length; k++) {
            numbers[k] = parameters.get(k).value.applyAsDouble(point);
            if (!Double.isFinite(numbers[k])) {
                throw new IllegalArgumentException(parameters.get(k).key + " must be a finite number");
            }
        }
        return form.maker().apply(numbers);
    }

    private Law checked(double[] ofParents, UnaryOperator<Law> then) {
        try {
            return then.apply(at(ofParents));
        } catch (IllegalArgumentException | IllegalStateException | ArithmeticException impossible) {
            String rule = String.valueOf(impossible.getMessage());
            Place place = form.keys().stream()
                    .filter(key -> rule.startsWith(key.name() + " "))
                    .findFirst()
                    .map(settings::placeOf)
                    .orElse(settings.place());
            String where = String.join(
                    " and ",
                    Lists.of(
                            parents.length,
                            k -> earlier.get(parents[k]).name() + " = "
                                    + earlier.get(parents[k]).text(ofParents[k], value -> Decimals.atMost(value, 4))));
            throw place.refuse(
                    "The " + form.family() + " law of '" + name + "' is impossible"
                            + (isConditional() ? " at " + where : "") + ": " + rule + ".",
                    isConditional()
                            ? "Correct the formula. If that value cannot occur, add 'truncate' to its input."
                            : form.family().equals("lognormal") && rule.startsWith("mean")
                                    ? "'mean' and 'sd' are those of the variable itself. For those of its logarithm, write 'mu' and 'sigma'."
                                    : "Correct the value. For an input that does not vary, give 'value' and no law.");
        }
    }
}

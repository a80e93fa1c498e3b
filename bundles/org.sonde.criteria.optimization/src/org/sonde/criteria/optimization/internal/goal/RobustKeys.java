package org.sonde.criteria.optimization.internal.goal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.problem.Robustness;
import org.sonde.criteria.optimization.internal.problem.Statistic;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.event.EventKeys;
import org.sonde.design.formula.InputFormulas;
import org.sonde.numerics.special.Normal;
import org.sonde.options.Entry;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;

/** The keys that make an optimisation robust. */
final class RobustKeys {
    /** The greatest reliability index. The first runs reach only about that far into the laws' tails. */
    private static final double MOST_INDEX = 5;

    private static final double USUAL_RELIABILITY = 0.95;

    /** The level of a quantile is limited, because there are too few scenarios to resolve a rarer tail. */
    private static final ValueType<Double> PROBABILITY = ValueTypes.NUMBER.where(
            level -> level >= 0.005 && level <= 0.995, "a fraction from 0.005 to 0.995, such as 0.9");

    static final Option<Statistic> ROBUST = Option.optional(
            "robust",
            ValueTypes.choice(Statistic.class),
            "What is optimised when inputs scatter or have a law. By default the mean.");
    static final Option<List<Entry<Located<String>>>> SCATTER = Option.optional(
            "scatter",
            ValueTypes.mapOf(InputFormulas.LIMIT, "a standard deviation for some inputs, such as {width: 0.2}"),
            "The standard deviation of an input around its chosen value, as from manufacturing. It may be a formula of the inputs to choose.");
    static final Option<Double> LEVEL = Option.optional(
            "level", PROBABILITY, "For a robust quantile: the probability that the output stays below it.");
    static final Option<Double> RELIABILITY = Option.optional(
            "reliability",
            ValueTypes.NUMBER.where(
                    chance -> chance >= 0.005 && chance <= Normal.cdf(MOST_INDEX + 0.01),
                    "a fraction from 0.005 to 0.9999997, such as 0.999"),
            "When inputs scatter or have a law: the probability with which a limit must hold. By default 0.95.");
    static final Option<Double> INDEX = Option.optional(
            "index",
            ValueTypes.NUMBER.where(
                    index -> index >= 0 && index <= MOST_INDEX, "a reliability index from 0 to 5, such as 3.8"),
            "The same as a reliability index: 3.8 means a failure probability of 7.2e-5.");

    private RobustKeys() {}

    /** The reliability index that a constraint asks for, or else the goal. */
    static double index(Settings constraint, Settings goal) {
        return index(constraint).or(() -> index(goal)).orElse(Normal.quantile(USUAL_RELIABILITY));
    }

    private static Optional<Double> index(Settings settings) {
        return settings.find(INDEX).or(() -> settings.find(RELIABILITY).map(Normal::quantile));
    }

    static Optional<Robustness> read(Settings settings, InputSpace space, List<Settings> constraints) {
        Map<Integer, ToDoubleFunction<double[]>> scatter = scatter(settings, space);
        boolean sampled = space.sample().isPresent();
        if (!sampled && space.inputs().stream().noneMatch(Input::isFree)) {
            throw settings.place()
                    .refuse(
                            "Every input has a law, so there is nothing to choose.",
                            "Give at least one input a 'range' and no 'law'.");
        }
        boolean uncertain = !sampled && (space.law().isPresent() || !scatter.isEmpty());
        if (!uncertain) {
            refuseAny(settings, sampled, List.of(ROBUST, SCATTER, RELIABILITY, INDEX));
            constraints.forEach(constraint ->
                    refuseAny(constraint, sampled, List.of(RELIABILITY, INDEX, EventKeys.ANY, EventKeys.ALL)));
        }
        Stream.concat(Stream.of(settings), constraints.stream())
                .filter(each -> each.has(INDEX) && each.has(RELIABILITY))
                .findFirst()
                .ifPresent(each -> {
                    throw each.placeOf(INDEX)
                            .refuse("'index' and 'reliability' are two ways to say the same.", "Keep one of them.");
                });
        Option<Double> asked = settings.has(INDEX) ? INDEX : RELIABILITY;
        if (settings.has(asked) && constraints.isEmpty()) {
            throw settings.placeOf(asked)
                    .refuse(
                            "'" + asked.name() + "' is for constraints, and the goal has none.",
                            "Remove it, or add 'constraints'.");
        }
        Statistic statistic = settings.find(ROBUST).orElse(Statistic.MEAN);
        if (settings.has(LEVEL) != (statistic == Statistic.QUANTILE)) {
            throw settings.placeOf(LEVEL)
                    .refuse(
                            "'level' and 'robust: quantile' go together.",
                            "Give both, as in 'robust: quantile, level: 0.9', or neither.");
        }
        return uncertain
                ? Optional.of(new Robustness(
                        space, scatter, statistic, settings.find(LEVEL).orElse(0.5)))
                : Optional.empty();
    }

    /** Refuses keys that need an uncertain input. */
    private static void refuseAny(Settings settings, boolean sampled, List<Option<?>> keys) {
        keys.stream().filter(settings::has).findFirst().ifPresent(key -> {
            throw sampled
                    ? settings.placeOf(key)
                            .refuse(
                                    "'" + key.name()
                                            + "' cannot go with 'sample', which lists the designs to choose among.",
                                    "Remove one of them.")
                    : settings.placeOf(key)
                            .refuse(
                                    "'" + key.name() + "' has no effect, since no input is uncertain.",
                                    "Give an input a law, add 'scatter', or remove it.");
        });
    }

    private static Map<Integer, ToDoubleFunction<double[]>> scatter(Settings settings, InputSpace space) {
        Map<Integer, ToDoubleFunction<double[]>> scatter = new TreeMap<>();
        for (Entry<Located<String>> entry : settings.find(SCATTER).orElse(List.of())) {
            int index = space.names()
                    .indexOf(Spelling.inAnyCase(entry.key(), space.names())
                            .orElseThrow(() -> entry.place()
                                    .refuse(
                                            "'" + entry.key() + "' is not one of the study's inputs.",
                                            Spelling.suggest(entry.key(), space.names()))));
            Input input = space.inputs().get(index);
            if (input.law().isPresent() || input.isDiscrete()) {
                throw entry.place()
                        .refuse(
                                "The input '" + entry.key() + "' cannot scatter, since it "
                                        + (input.law().isPresent()
                                                ? "has a law already."
                                                : input.kind().levels().isEmpty()
                                                        ? "is a whole number."
                                                        : "takes only the values given."),
                                "Remove it from 'scatter'.");
            }
            scatter.put(index, InputFormulas.scatter(entry.key(), entry.value(), space));
        }
        return scatter;
    }
}

package org.sonde.study.file;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.GoalType;
import org.sonde.design.goal.Interest;
import org.sonde.design.question.Sweep;
import org.sonde.gp.Model;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.Diagnostics;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.catalog.ExtensionPoint;

/** Reads {@code strategy}. */
final class StrategySection {
    private static final Option<Node> CRITERION =
            Option.optional("criterion", ValueTypes.ANY, "How the next run is chosen.");
    private static final Option<Integer> INITIAL =
            Option.optional("initial", ValueTypes.count(1, 10_000), "How many runs fill the space first.");
    private static final int USUAL_BUDGET = 100;
    private static final int RUNS_FOR_EACH_INPUT = 3;
    private static final Option<Integer> BUDGET = Option.optional(
            "budget",
            ValueTypes.count(1, Strategy.LARGEST_BUDGET),
            "The maximum number of runs, failed ones included. By default 100, or 3 for each input if that is more.");
    private static final Option<Double> TOLERANCE = Option.optional(
            "tolerance",
            ValueTypes.POSITIVE.where(value -> value < 1, "a fraction between 0 and 1, such as 0.05 for 5%"),
            "The relative error that is good enough. By default the goal's own, such as 0.03.");
    private static final Option<String> STOP =
            Option.withDefault("stop", ValueTypes.choice(List.of("converged", "budget")), "converged", "When to stop.");

    static final ValueType<Settings> TYPE =
            ValueTypes.group(List.of(CRITERION, INITIAL, BUDGET, TOLERANCE, STOP), "a group such as {budget: 80}");

    static final Option<Settings> KEY = Option.optional("strategy", TYPE, "How runs are spent.");

    private StrategySection() {}

    /** A question's own keys, and the study's for those that it lacks. */
    static Settings of(Node.Mapping root, WrittenQuestion question) {
        Map<String, Entry<Node>> entries = new LinkedHashMap<>();
        Optional<Node> own = question.common(KEY).flatMap(any -> question.node().option(KEY.name()));
        List<Node.Mapping> groups = Stream.concat(root.option(KEY.name()).stream(), own.stream())
                .filter(Node.Mapping.class::isInstance)
                .map(Node.Mapping.class::cast)
                .toList();
        groups.forEach(group ->
                group.entries().forEach(entry -> entries.put(entry.key().toLowerCase(Locale.ROOT), entry)));
        return TYPE.read(KEY.name(), new Node.Mapping(List.copyOf(entries.values()), root.place()));
    }

    static Optional<Integer> budget(Optional<Settings> strategy) {
        return strategy.flatMap(settings -> settings.find(BUDGET));
    }

    static Chosen<CriterionType<?>> criterion(
            Settings settings, Chosen<GoalType> goal, Defaults defaults, Catalog catalog) {
        Node node = settings.find(CRITERION)
                .orElse(new Node.Scalar(defaults.criterion(), goal.settings().place()));
        Chosen<CriterionType<?>> criterion = Chosen.read(node, ExtensionPoint.CRITERIA, catalog);
        if (!criterion.contribution().serves(goal.contribution())) {
            throw node.place()
                    .refuse(
                            "The criterion " + criterion.id() + " does not support the goal " + goal.id() + ".",
                            "Leave it out to use " + defaults.criterion() + ", or see sonde list.");
        }
        return criterion;
    }

    static Strategy read(
            Settings settings, Chosen<CriterionType<?>> criterion, Defaults defaults, Model model, Question question) {
        InputSpace space = question.variables().space();
        Criterion<Belief> ofOne = criterion.contribution().createForEngine(criterion.settings());
        int initial =
                settings.find(INITIAL).orElse(Strategy.defaultInitial(model, question.variables(), modelled(question)));
        return new Strategy(
                question.isSweep() ? Sweep.criterion(ofOne) : ofOne,
                initial,
                settings.find(BUDGET)
                        .orElse(Math.max(
                                USUAL_BUDGET,
                                RUNS_FOR_EACH_INPUT
                                        * (int) space.inputs().stream()
                                                .filter(Input::reachesOutputs)
                                                .count())),
                settings.find(TOLERANCE).orElse(defaults.tolerance()),
                settings.get(STOP).equals("converged"));
    }

    /** The outputs that a question's goal models. It is asked only if there are derivatives, since that takes time. */
    private static List<Integer> modelled(Question question) {
        Variables variables = question.variables();
        List<Output> outputs = variables.outputs();
        if (outputs.stream().allMatch(output -> output.traits().gradient().isEmpty())) {
            return List.of();
        }
        // A goal's mistakes are reported when it is made.
        List<Integer> named = new Diagnostics()
                .attempt(() -> Lists.map(question.goals().get(0).interests(new Seed(1)), Interest::output))
                .orElse(List.of());
        boolean ofOutputs = !named.isEmpty() && Collections.max(named) < outputs.size();
        return Lists.at(
                Ranks.where(
                        ofOutputs || variables.curves().isEmpty() ? outputs.size() : 0,
                        k -> outputs.get(k).formula().isEmpty()
                                && (ofOutputs
                                        ? named.contains(k)
                                        : !variables.isDerivative(outputs.get(k).name()))),
                k -> k);
    }
}

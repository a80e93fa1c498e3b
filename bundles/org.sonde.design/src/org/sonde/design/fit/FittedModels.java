package org.sonde.design.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonde.design.CrashRegion;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Derived;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Models;
import org.sonde.gp.Fit;
import org.sonde.gp.Model;
import org.sonde.gp.ModelSelector;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.gp.Trend;
import org.sonde.gp.ValueRange;
import org.sonde.gp.Warped;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.law.Student;

/**
 * The models of one set of runs. Each depends only on the constructor's arguments. It is made when it is first asked
 * for, and the order of the requests changes nothing. Not for use by two threads.
 */
public final class FittedModels {
    private final TrainingSet data;
    private final Variables variables;
    private final Model family;
    private final ModelSelector selector;
    private final List<Interest> interests;
    private final Earlier earlier;
    private final Lazy<Optional<CrashRegion>> crashes;
    private final Map<Integer, OutputModel> models = new HashMap<>();
    private final Map<Integer, OutputModel> withDraws = new HashMap<>();
    private final UndeclaredRequests undeclared;

    /**
     * The fits that a study's steps hold, by output.
     *
     * @param warmStarts of fewer runs: a search starts from them
     * @param recorded of exactly these runs: they restore the models with no search
     */
    public record Earlier(Map<Integer, Fit> warmStarts, Map<Integer, Fit> recorded) {}

    public FittedModels(
            Variables variables,
            List<Derived> derived,
            List<Interest> interests,
            Model family,
            Collection<Run> runs,
            Earlier earlier) {
        this.family = family;
        this.variables = variables;
        this.interests = List.copyOf(interests);
        this.earlier = earlier;
        data = new TrainingSet(variables, derived, runs, family.trend());
        selector = new ModelSelector(family);
        List<double[]> crashed = runs.stream()
                .filter(Run::crashed)
                .filter(data.levels::isFinest)
                .map(Run::inputs)
                .toList();
        crashes = new Lazy<>(() -> crashed.isEmpty() || data.runs.isEmpty()
                ? Optional.empty()
                : Optional.of(new CrashRegion(
                        data.space,
                        Lists.map(data.runs, Run::inputs),
                        crashed,
                        Coordinates.of(data.space, Trend.CONSTANT, false),
                        sharedDirections())));
        undeclared = new UndeclaredRequests(data, family, earlier.warmStarts());
    }

    /** The seed that a goal gets, for its interests and for its belief, after so many ended runs. */
    public static Seed goalSeed(Seed study, int runs) {
        return study.derive("step").derive(runs);
    }

    /** The name of an output, or of a number that the goal derives. */
    public String name(int output) {
        return data.name(output);
    }

    /** See {@link Models#model}. */
    public OutputModel model(int output) {
        return withDraws.computeIfAbsent(output, index -> data.drawn(index, withoutScatter(index)));
    }

    /** The model of the curve with this index. Each call fits it. */
    public CurveModel curve(int index) {
        return CurveModel.of(variables, index, family, data.runs);
    }

    private OutputModel withoutScatter(int output) {
        return models.computeIfAbsent(output, index -> data.known(index).orElseGet(() -> select(index)));
    }

    private OutputModel select(int output) {
        return data.select(
                output,
                family,
                firstFit -> valuesThatMatter(output, firstFit),
                Optional.ofNullable(earlier.recorded().get(output)),
                Optional.ofNullable(earlier.warmStarts().get(output)));
    }

    private ValueRange valuesThatMatter(int output, OutputModel firstFit) {
        return interests.stream()
                .filter(interest -> interest.output() == output)
                .map(interest -> interest.values().apply(firstFit))
                .reduce(ValueRange::span)
                .orElse(ValueRange.ALL);
    }

    /** The claims of the goal's only output, if it has just one. */
    private Map<Integer, Integer> sharedDirections() {
        List<Integer> outputs =
                interests.stream().map(Interest::output).distinct().toList();
        return outputs.size() == 1 && family.trend().compareTo(Trend.CONSTANT) <= 0
                ? data.directions(outputs.get(0))
                : Map.of();
    }

    /** The models on which a goal is assessed: these, or each member of their fully Bayesian ensembles. */
    public List<Models> ensemble(Trust trust) {
        return IntStream.range(0, selector.ensembleSize())
                .<Models>mapToObj(index -> new Member(index, trust, this::model))
                .toList();
    }

    /** The models as if no output scattered; empty unless one that the goal is about is random. */
    public Optional<Models> withoutScatter(Trust trust) {
        return Optional.<Models>of(new Member(0, trust, this::withoutScatter))
                .filter(any -> interests.stream()
                        .anyMatch(interest -> data.traits(interest.output()).random()));
    }

    /** The models of the goal's interests, by output. For a goal that lists none, those that it has asked for. */
    public Map<Integer, OutputModel> ofTheGoal() {
        if (interests.isEmpty()) {
            return undeclared.firstAnswers();
        }
        Map<Integer, OutputModel> declared = new TreeMap<>();
        interests.forEach(interest -> declared.put(interest.output(), model(interest.output())));
        return declared;
    }

    /** The standardised residual of each of some later runs, for those of some outputs that are not formulas. */
    public Map<Integer, List<Double>> residuals(Set<Integer> outputs, List<Run> later) {
        Map<Integer, List<Double>> residuals = new TreeMap<>();
        for (int output : outputs) {
            OutputModel model = model(output);
            if (!model.isKnown() && !model.isFlat()) {
                residuals.put(
                        output,
                        Lists.map(
                                later,
                                run -> Trust.residual(
                                        model, run.inputs(), data.value(output, run), data.error(output, run))));
            }
        }
        return residuals;
    }

    /** What the user should know about some of these models, which are given by output. */
    public List<String> warnings(Map<Integer, OutputModel> shown) {
        List<String> warnings = new ArrayList<>();
        new TreeMap<>(shown)
                .forEach((output, model) -> warnings.addAll(
                        FitWarnings.about(data.name(output), data.traits(output), model, data.runs, data.space)));
        double nugget = shown.values().stream()
                .filter(model -> !model.isKnown() && model.latent().noiseVariance() == 0 && !model.isRounded())
                .mapToDouble(model -> model.latent().jitter())
                .max()
                .orElse(0);
        FitWarnings.aboutNugget(nugget, family, data.runs, data.space).ifPresent(warnings::add);
        return warnings;
    }

    /** The same member of each output's ensemble. */
    private final class Member implements Models {
        private final int index;
        private final Trust trust;
        private final IntFunction<OutputModel> source;

        Member(int index, Trust trust, IntFunction<OutputModel> source) {
            this.source = source;
            this.index = index;
            this.trust = trust;
        }

        @Override
        public double inflation(int output) {
            return trust.inflation(output);
        }

        @Override
        public OutputModel model(int output) {
            OutputModel all = source.apply(output);
            undeclared.note(output, all);
            return all.ensemble().get(index % all.ensemble().size());
        }

        @Override
        public List<Run> runs() {
            return data.runs;
        }

        @Override
        public List<Run> coarseRuns() {
            return data.coarseRuns();
        }

        @Override
        public List<Run> alongTangents(List<Integer> outputs) {
            boolean given = !outputs.isEmpty()
                    && outputs.stream()
                            .noneMatch(output -> data.traits(output).gradient().isEmpty());
            return !given
                    ? List.of()
                    : data.derivatives.alongTangents(data.runs, Lists.map(outputs, FittedModels.this::model));
        }

        @Override
        public List<double[]> coarsePoints() {
            return Lists.map(coarseRuns(), run -> data.levels.at(run.inputs(), data.levels.finest()));
        }

        @Override
        public Model family() {
            return family;
        }

        @Override
        public Optional<CrashRegion> crashes() {
            return crashes.get();
        }

        @Deprecated
        @Override
        public Posterior of(int output) {
            return undeclared.firstFit(output).ensemble().get(index).latent();
        }

        @Deprecated
        @Override
        public Warped near(int output, double low, double high) {
            OutputModel model = undeclared
                    .selected(output, new ValueRange(low, high))
                    .ensemble()
                    .get(index);
            return new Warped(model.latent(), model.warp());
        }

        @Deprecated
        @Override
        public Student predictiveLaw(int output) {
            return undeclared.firstFit(output).ensemble().get(index).law();
        }
    }
}

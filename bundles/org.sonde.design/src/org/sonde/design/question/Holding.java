package org.sonde.design.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.ConditionalLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.sampling.Ranks;

/** Gives some inputs of a space other values or laws. The laws of the others are then conditional on those held. */
public final class Holding {
    private static final double ROUNDING = 1e-12;

    private final InputSpace space;
    private final List<Input> inputs;
    private int[] sampled;
    private Optional<WeightedPoints> sample;

    public Holding(InputSpace space) {
        this.space = space;
        inputs = new ArrayList<>(space.inputs());
        sampled =
                space.sampledInputs().stream().mapToInt(space.names()::indexOf).toArray();
        sample = space.partialSample();
    }

    /** Holds some inputs, which are given by index. */
    public Holding at(Map<Integer, Double> values) {
        values.forEach((j, value) -> list(j, new InputKind.Constant(value, false)));
        return this;
    }

    /**
     * The same, and takes other inputs from an answer. An input that scatters does so also around a value that is held.
     */
    public Holding at(Map<Integer, Double> values, Answer answer) {
        at(values);
        Points points = answer.points().points();
        if (answer.isPosterior()) {
            sampled = answer.inputs();
            sample = Optional.of(new WeightedPoints(
                    Points.ofColumns(Rows.matrix(sampled.length, k -> points.column(sampled[k]))),
                    answer.points().weights()));
            return this;
        }
        double[] design = points.row(0);
        values.forEach((j, value) -> design[j] = value);
        double[] sds = answer.scatter().apply(design);
        for (int j : answer.inputs()) {
            Input input = inputs.get(j);
            if (sds[j] > 0) {
                inputs.set(j, Input.uncertain(input.name(), input.unit(), Laws.normal(design[j], sds[j])));
            } else {
                at(Map.of(j, design[j]));
            }
        }
        return this;
    }

    /** Lets an input that was a constant take some values. */
    public Holding among(int input, Collection<Double> values, Input.Use use) {
        boolean whole = inputs.get(input).kind().typedWhole() && values.stream().allMatch(value -> value % 1 == 0);
        list(input, new InputKind.Values(List.copyOf(values), whole));
        inputs.set(input, inputs.get(input).usedBy(use));
        return this;
    }

    private void list(int j, InputKind kind) {
        Input input = inputs.get(j);
        inputs.set(
                j,
                Input.listed(input.name(), input.unit(), kind, input.integer()).usedBy(input.use()));
    }

    /** The inputs with these changes. */
    public InputSpace space() {
        if (inputs.equals(space.inputs()) && sample.equals(space.partialSample())) {
            return space;
        }
        List<Input> changed = new ArrayList<>(Lists.map(inputs, this::givenItsParents));
        double[][] covariance = space.isCorrelated() ? condition(changed) : new double[0][];
        InputSpace joint = sample.map(points -> InputSpace.of(changed).partlySampledBy(sampled, points))
                .orElseGet(() -> InputSpace.of(changed));
        InputSpace linked = space.isCorrelated() && joint.law().isPresent() ? correlated(joint, covariance) : joint;
        InputSpace whole = space.sample()
                .map(points -> linked.sampledBy(withConstants(points)))
                .orElse(linked);
        return whole.inputs().stream().anyMatch(Input::isFree) ? whole.restrictedBy(space.conditions()) : whole;
    }

    private WeightedPoints withConstants(WeightedPoints all) {
        return new WeightedPoints(
                Points.ofColumns(Rows.matrix(
                        inputs.size(),
                        j -> isHeld(j)
                                ? Rows.of(all.size(), i -> inputs.get(j).lower())
                                : all.points().column(j))),
                all.weights());
    }

    private boolean isHeld(int input) {
        return inputs.get(input).isConstant()
                && !inputs.get(input).equals(space.inputs().get(input));
    }

    /**
     * While some of its parents still vary, an input keeps its own law, which only guides the search and the charts.
     */
    private Input givenItsParents(Input input) {
        List<String> parents = input.given().map(ConditionalLaw::parents).orElse(List.of());
        int[] indices = parents.stream().mapToInt(space.names()::indexOf).toArray();
        int[] varying = Ranks.where(indices.length, k -> !isHeld(indices[k]));
        if (varying.length == indices.length) {
            return input;
        }
        ConditionalLaw left = new ConditionalLaw(Lists.at(varying, parents::get), values -> {
            double[] all = Rows.at(indices, j -> inputs.get(j).lower());
            IntStream.range(0, varying.length).forEach(k -> all[varying[k]] = values[k]);
            return input.given().orElseThrow().law().apply(all);
        });
        return varying.length == 0
                ? withLaw(input, left.law().apply(new double[0]), InputKind.CONTINUOUS)
                : withLaw(
                        input,
                        input.lawOrUniform(),
                        new InputKind.Continuous(false, Optional.empty(), Optional.of(left)));
    }

    private static Input withLaw(Input input, Law law, InputKind kind) {
        return new Input(
                input.name(),
                input.unit(),
                Optional.of(law),
                law.lower(),
                law.upper(),
                input.integer(),
                kind,
                input.use());
    }

    /**
     * Conditions the Gaussian copula on each input that is held. Changes the laws, and returns the scores' covariance.
     */
    private double[][] condition(List<Input> changed) {
        double[][] covariance = space.measure().correlation();
        double[] means = new double[covariance.length];
        for (int held : Ranks.where(
                means.length, j -> isHeld(j) && space.inputs().get(j).law().isPresent())) {
            double score = space.inputs()
                    .get(held)
                    .lawOrUniform()
                    .normalScore(inputs.get(held).lower());
            double[] row = covariance[held].clone();
            Rows.addScaled(
                    means,
                    (Math.max(-Law.LARGEST_SCORE, Math.min(Law.LARGEST_SCORE, score)) - means[held]) / row[held],
                    row);
            IntStream.range(0, row.length).forEach(j -> Rows.addScaled(covariance[j], -row[j] / row[held], row));
        }
        for (int j : Ranks.where(means.length, own -> keepsItsCopula(own) && covariance[own][own] < 1 - ROUNDING)) {
            Input input = changed.get(j);
            Law law = input.lawOrUniform().withScores(means[j], Math.sqrt(covariance[j][j]));
            changed.set(j, withLaw(input, law, input.isDiscrete() ? input.kind() : InputKind.CONTINUOUS));
        }
        return covariance;
    }

    private boolean keepsItsCopula(int input) {
        return inputs.get(input).equals(space.inputs().get(input)) && Arrays.binarySearch(sampled, input) < 0;
    }

    private InputSpace correlated(InputSpace joint, double[][] covariance) {
        int[] random =
                Ranks.where(inputs.size(), j -> joint.inputs().get(j).law().isPresent());
        Predicate<String> isFitted =
                name -> joint.inputs().get(joint.names().indexOf(name)).fit().isPresent();
        return joint.correlated(
                Rows.matrix(
                        random.length,
                        row -> Rows.at(random, k -> {
                            int j = random[row];
                            boolean linked = keepsItsCopula(j) && keepsItsCopula(k);
                            return j == k
                                    ? 1
                                    : linked ? covariance[j][k] / Math.sqrt(covariance[j][j] * covariance[k][k]) : 0;
                        })),
                Lists.filter(
                        space.fittedCorrelations(),
                        pair -> isFitted.test(pair.first()) && isFitted.test(pair.second())));
    }
}

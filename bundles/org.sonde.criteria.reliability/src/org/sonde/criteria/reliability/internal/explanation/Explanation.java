package org.sonde.criteria.reliability.internal.explanation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.design.InputSpace;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Detail;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.rare.ImportanceSampler;
import org.sonde.numerics.rare.Integral;

/** The tables and charts that explain an event's probability. Each is computed when it is asked for. */
public final class Explanation {
    private final InputSpace space;
    private final InputMeasure measure;
    private final EventModel model;
    private final Integral integral;
    private final Seed seed;
    private final Lazy<Optional<FailureRegions>> regions = new Lazy<>(this::findRegions);

    public Explanation(InputSpace space, InputMeasure measure, EventModel model, Integral integral, Seed seed) {
        this.space = space;
        this.measure = measure;
        this.model = model;
        this.integral = integral;
        this.seed = seed;
    }

    /** Without a run on each side of the limit, an explanation would describe an extrapolation. */
    private boolean isPossible() {
        return model.isBracketed() && integral.value() > EventProbability.RESOLUTION;
    }

    private Optional<FailureRegions> findRegions() {
        return isPossible()
                        && !integral.opposite()
                        && measure.sample().isEmpty()
                        && !measure.law().hasSample()
                        && space.inputs().stream()
                                .allMatch(input ->
                                        input.isConstant() || input.law().isPresent() && !input.isDiscrete())
                ? Optional.of(FailureRegions.find(measure.law(), model, integral, seed.derive("regions")))
                : Optional.empty();
    }

    /** The design point of each region. {@code event} is in words. */
    public Optional<Detail> regions(String event) {
        return regions.get().flatMap(found -> found.table(space.inputs(), event));
    }

    public Optional<Detail> drivers(String event) {
        return isPossible() && space.dimension() > 1
                ? Optional.of(Drivers.table(space.inputs(), measure, integral, event))
                : Optional.empty();
    }

    public Optional<double[]> designPoint() {
        return model.isFlat()
                ? Optional.empty()
                : regions.get()
                        .flatMap(FailureRegions::likeliest)
                        .or(() -> FailureRegions.nearestIn(measure, integral));
    }

    /** The design values, and the derivatives of the index. {@code sampler} is that of the integral. */
    public List<Detail> sensitivities(ImportanceSampler sampler, boolean precise) {
        return !isPossible()
                ? List.of()
                : Stream.of(
                                regions.get()
                                        .flatMap(FailureRegions::likeliest)
                                        .map(point -> DesignValues.table(
                                                space.inputs(),
                                                measure.law(),
                                                model,
                                                point,
                                                seed.derive("design values"))),
                                new IndexDerivatives(space, model, sampler, precise, seed.derive("surface"))
                                        .table(seed.derive("derivatives")))
                        .flatMap(Optional::stream)
                        .toList();
    }

    /** The names of the inputs whose medians would change the probability by under a share. */
    public List<String> fixable(double share) {
        return space.dimension() < FixableInputs.FEWEST_INPUTS || !isPossible()
                ? List.of()
                : Lists.map(
                        new FixableInputs(space, model, integral)
                                .find(j -> !space.inputs().get(j).isConstant(), share, seed.derive("fixable")),
                        space.names()::get);
    }
}

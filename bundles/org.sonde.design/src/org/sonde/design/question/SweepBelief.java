package org.sonde.design.question;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.ErrorTerm;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.HiddenRegion;
import org.sonde.design.goal.NoiseLimit;
import org.sonde.design.goal.Offer;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Verifier;
import org.sonde.design.goal.Zone;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** What the models say at each value of a {@link Sweep}. */
final class SweepBelief implements Belief {
    /** A curve of estimates that span this factor has a logarithmic axis. */
    private static final double WIDE = 30;

    private final Sweep sweep;
    private final List<Belief> beliefs;
    private final List<Findings> findings;

    /** The values that have an estimate, by index, from the least estimate to the greatest. */
    private final List<Integer> rising;

    private final int leading;

    SweepBelief(Sweep sweep, List<Belief> beliefs, int runs) {
        this.sweep = sweep;
        this.beliefs = beliefs;
        findings = Lists.map(beliefs, Belief::findings);
        rising = IntStream.range(0, beliefs.size())
                .filter(k -> findings.get(k).estimate().isPresent())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> estimate(k).value()))
                .toList();
        int[] open = Ranks.where(beliefs.size(), k -> !findings.get(k).precise());
        // A value that never gets an estimate must not take all the runs. So while there is one, the values take turns.
        leading = open.length == 0
                ? greatest()
                : rising.size() < beliefs.size()
                        ? open[runs % open.length]
                        : open[Ranks.least(Rows.at(open, k -> -excess(k)))];
    }

    /** The error bound at a value, in allowed errors. */
    private double excess(int k) {
        return findings.get(k).estimate().orElseThrow().errorBound()
                / Math.max(Double.MIN_NORMAL, beliefs.get(k).allowedError().orElse(1));
    }

    private int greatest() {
        return rising.isEmpty() ? 0 : rising.get(rising.size() - 1);
    }

    private int least() {
        return rising.isEmpty() ? 0 : rising.get(0);
    }

    Belief leading() {
        return beliefs.get(leading);
    }

    /** A precise interval is kept as wide as the tolerance allows, as the engine does for a single answer. */
    private Estimate estimate(int k) {
        Estimate own = findings.get(k).estimate().orElseThrow();
        double allowed = findings.get(k).precise() && own.errorBound() > 0
                ? beliefs.get(k).allowedError().orElse(0)
                : 0;
        double least = Math.min(own.lower(), own.value() - allowed);
        return new Estimate(
                own.value(),
                own.lower() >= 0 ? Math.max(0, least) : least,
                Math.max(own.upper(), own.value() + allowed));
    }

    /** The warnings are those of the least estimate, and of each value that has none. */
    @Override
    public Findings findings() {
        return new Findings(
                rising.stream()
                        .map(this::estimate)
                        .reduce((lesser, greater) -> new Estimate(
                                greater.value(),
                                Math.max(lesser.lower(), greater.lower()),
                                Math.max(lesser.upper(), greater.upper()))),
                findings.stream().allMatch(Findings::precise),
                List.of(),
                IntStream.range(0, beliefs.size())
                        .filter(k -> k == least() || !rising.contains(k))
                        .boxed()
                        .flatMap(k -> findings.get(k).warnings().stream()
                                .map(warning -> "At " + sweep.setting(k) + ": " + warning))
                        .toList());
    }

    @Override
    public Scope scope() {
        return leading().scope();
    }

    @Override
    public List<Offer> offers(Offer criterion) {
        return Stream.concat(
                        leading().offers(criterion).stream(),
                        beliefs.stream()
                                .filter(other -> other != leading())
                                .flatMap(other -> other.offers(criterion).stream())
                                .filter(Offer::isCheck))
                .toList();
    }

    /** A region that is hidden matters most beside the least estimate. */
    @Override
    public Optional<HiddenRegion> hidden() {
        return beliefs.get(least()).hidden();
    }

    @Override
    public List<ErrorTerm> errors() {
        return beliefs.get(greatest()).errors();
    }

    @Override
    public boolean isLimited() {
        return beliefs.stream().anyMatch(Belief::isLimited);
    }

    @Override
    public Optional<NoiseLimit> noiseLimit() {
        return rising.contains(leading) && leading().noiseLimit().isPresent()
                ? beliefs.get(greatest()).noiseLimit()
                : Optional.empty();
    }

    @Override
    public Optional<double[]> focus() {
        return beliefs.get(least()).focus();
    }

    @Override
    public Optional<Zone> zone() {
        return beliefs.get(least()).zone();
    }

    @Override
    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>(beliefs.get(greatest()).keys());
        keys.keySet().retainAll(Set.of("data-interval"));
        beliefs.stream()
                .filter(Belief::isLimited)
                .flatMap(belief -> Stream.ofNullable(belief.keys().get("limited-by")))
                .findFirst()
                .ifPresent(cause -> keys.put("limited-by", cause));
        return keys;
    }

    @Override
    public List<Detail> details() {
        BiFunction<Integer, Function<Estimate, Object>, Object> cell =
                (k, part) -> rising.contains(k) ? part.apply(estimate(k)) : OptionalDouble.empty();
        DetailBuilder<Integer> table = DetailBuilder.of(beliefs.size())
                .setting(
                        "value",
                        sweep.swept().label(),
                        k -> sweep.swept().shown(sweep.values().get(k)))
                .number("estimate", "Estimate", k -> cell.apply(k, Estimate::value))
                .number("low", "95% interval, from", k -> cell.apply(k, Estimate::lower))
                .number("high", "to", k -> cell.apply(k, Estimate::upper));
        if (sweep.goals().get(0) instanceof DesignGoal goal && goal.hasOneDesign()) {
            for (int j : Answer.chosen(scope().space())) {
                Input input = sweep.space().inputs().get(j);
                table.column(
                        new Detail.Column("inputs", input.name(), input.label(), Detail.Kind.SETTING),
                        k -> cell.apply(k, any -> beliefs.get(k).focus().orElseThrow()[j]));
            }
        }
        return List.of(table.build(
                "sweep", title(), "All the values come from one model. A blank means that the runs give no estimate."));
    }

    private String title() {
        return sweep.ofOne() + ", against " + sweep.swept().name();
    }

    @Override
    public List<Plot> plots() {
        List<Integer> shown = rising.stream().sorted().toList();
        if (shown.isEmpty()) {
            return List.of();
        }
        List<Estimate> estimates = Lists.map(shown, this::estimate);
        double[] x = Rows.of(shown, sweep.values()::get);
        double[] y = Rows.of(estimates, Estimate::value);
        boolean named = !sweep.swept().choices().isEmpty();
        boolean logarithmic = !named && Rows.min(y) > 0 && Rows.max(y) > WIDE * Rows.min(y);
        return List.of(new Plot(
                title(),
                "Each interval is for one value alone.",
                sweep.swept().label(),
                "Estimate",
                named
                        ? List.of(new Plot.Bars("", Plot.Role.ANSWER, Lists.map(shown, sweep::text), estimates))
                        : List.of(
                                new Plot.Band(
                                        "95% interval",
                                        x,
                                        Rows.of(
                                                estimates,
                                                each -> logarithmic
                                                        ? Math.max(each.lower(), each.value() / WIDE)
                                                        : each.lower()),
                                        Rows.of(estimates, Estimate::upper)),
                                new Plot.Curve("Estimate", Plot.Role.ANSWER, x, y),
                                new Plot.Dots("", Plot.Role.ANSWER, x, y)),
                sweep.swept().isLogarithmic(),
                logarithmic));
    }

    /** Half the runs check the least estimate, and half the greatest. */
    @Override
    public Optional<Verifier> verifier(int count, Seed seed) {
        List<Integer> ends =
                Stream.of(greatest(), least()).distinct().limit(count).toList();
        List<SweepCheck.End> checks = new ArrayList<>();
        for (int k : ends) {
            beliefs.get(k)
                    .verifier(count / ends.size(), seed.derive(k))
                    .filter(check -> !check.points().isEmpty())
                    .ifPresent(check -> checks.add(new SweepCheck.End(sweep.setting(k), estimate(k), check)));
        }
        return checks.isEmpty() ? Optional.empty() : Optional.of(new SweepCheck(checks));
    }
}

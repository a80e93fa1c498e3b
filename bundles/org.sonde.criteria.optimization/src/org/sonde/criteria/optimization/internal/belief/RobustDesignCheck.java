package org.sonde.criteria.optimization.internal.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.problem.Objective;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.criteria.optimization.internal.problem.Robustness;
import org.sonde.criteria.optimization.internal.problem.Statistic;
import org.sonde.design.Run;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.RandomInputs;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.design.verification.Bootstrap;
import org.sonde.design.verification.Forecast;
import org.sonde.design.verification.StratifiedSample;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;
import org.sonde.options.text.Decimals;

/**
 * Checks a design whose inputs are uncertain. Some runs draw those inputs from their laws, and test the objective. The
 * others estimate the failure probability of each constraint that is near the one allowed. Of a front, the middle
 * design is checked.
 */
final class RobustDesignCheck implements Verifier {
    /** A constraint gets runs if its probability may be this share of the one allowed. */
    private static final double NEAR = 0.02;

    /** With constraints, one run in so many is for the objective. */
    private static final int RUNS_PER_SCENARIO = 4;

    private static final int FEWEST_SCENARIOS = 4;

    private final OptimumBelief belief;
    private final Problem problem;
    private final Robustness robustness;
    private final double[] design;
    private final List<double[]> scenarios;

    /** By the index of the limit. */
    private final Map<Integer, StratifiedSample> samples = new LinkedHashMap<>();

    RobustDesignCheck(OptimumBelief belief, int count, Seed seed) {
        this.belief = belief;
        problem = belief.problem();
        robustness = problem.robustness().orElseThrow();
        design = belief.focus().orElseThrow();
        List<Integer> near = nearLimits();
        boolean known = problem.objectives().stream()
                .allMatch(each -> belief.models().model(each.output()).isKnown());
        int left = near.isEmpty() ? 0 : known ? count : count - count / RUNS_PER_SCENARIO;
        RandomInputs inputs = robustness.inputs(design, this::withinRanges);
        int spent = 0;
        for (int k = 0; k < near.size() && spent < left; k++) {
            StratifiedSample sample = new StratifiedSample(
                    EventModel.of(event(near.get(k)), belief.models()),
                    inputs,
                    belief.models().runs(),
                    (int) Math.ceil((left - spent) / (double) (near.size() - k)),
                    seed.derive(k));
            samples.put(near.get(k), sample);
            spent += sample.points().size();
        }
        scenarios = spent == count
                ? List.of()
                : inputs.at(new Sobol(count - spent, robustness.dimension()).normal(seed.derive("scenarios").stream()))
                        .rows();
    }

    private List<Integer> nearLimits() {
        return IntStream.range(0, problem.limits().size())
                .filter(k -> belief.reliabilities().probability(k).upper() > NEAR * allowed(k))
                .boxed()
                .toList();
    }

    private double allowed(int limit) {
        return Normal.cdf(-problem.limits().get(limit).index());
    }

    private Event event(int limit) {
        return problem.limits().get(limit).event();
    }

    /** The solver is never given a value outside an input's range. */
    private Points withinRanges(Points points) {
        return belief.surface().points(Lists.map(points.rows(), belief.surface().domain()::withinRanges));
    }

    @Override
    public List<double[]> points() {
        return Stream.concat(scenarios.stream(), samples.values().stream().flatMap(sample -> sample.points().stream()))
                .toList();
    }

    @Override
    public Verification judge(Estimate answer, List<Run> runs) {
        List<Run> drawn = Lists.filter(runs.subList(0, scenarios.size()), Run::isDone);
        int asPredicted = (int) drawn.stream()
                .filter(run -> Arrays.stream(problem.allOutputs())
                        .allMatch(output -> forecast(output, run).isMet()))
                .count();
        List<String> notes = new ArrayList<>();
        boolean agrees = StratifiedSample.mostHaveResults(runs);
        List<Estimate> objectives = new ArrayList<>();
        for (int k = 0; k < problem.objectives().size() && drawn.size() >= FEWEST_SCENARIOS; k++) {
            Objective objective = problem.objectives().get(k);
            double predicted = OptimumTables.predicted(belief, k, design);
            Estimate found = corrected(objective, predicted, drawn);
            double slack = Forecast.NEGLIGIBLE
                            * belief.models()
                                    .model(objective.output())
                                    .observations()
                                    .spread()
                    + (problem.isFront() ? 0 : answer.errorBound());
            boolean near = found.lower() - slack <= predicted && predicted <= found.upper() + slack;
            agrees &= near;
            objectives.add(found);
            notes.add("By " + drawn.size() + " runs at random values of the uncertain inputs, the "
                    + problem.describe(objective) + " is " + Decimals.rounded(found.value(), 4)
                    + (near ? ", which agrees with " : ", which does not agree with ") + Decimals.rounded(predicted, 4)
                    + ".");
        }
        int first = scenarios.size();
        Optional<Estimate> probability = Optional.empty();
        for (Map.Entry<Integer, StratifiedSample> entry : samples.entrySet()) {
            int limit = entry.getKey();
            List<Run> own =
                    runs.subList(first, first + entry.getValue().points().size());
            first += own.size();
            Function<Run, Optional<Boolean>> breaks = run -> StratifiedSample.holds(event(limit), run);
            Estimate found = entry.getValue().probability(own, breaks);
            boolean holds =
                    found.value() <= StratifiedSample.FACTOR * allowed(limit) && found.lower() <= allowed(limit);
            asPredicted += entry.getValue().asPredicted(own, breaks);
            agrees &= holds;
            probability = probability.or(() -> Optional.of(found));
            notes.add("By " + own.size() + " runs, the probability that " + described(limit) + " is "
                    + Decimals.rounded(found.value(), 2) + " (95% interval "
                    + Decimals.rounded(found.lower(), 2) + " to " + Decimals.rounded(found.upper(), 2) + "). That "
                    + (holds ? "agrees" : "does not agree")
                    + " with the " + Decimals.rounded(allowed(limit), 2) + " that is allowed.");
        }
        for (int limit = 0; limit < problem.limits().size(); limit++) {
            agrees &= samples.containsKey(limit) || holdsWithoutOwnRuns(limit, drawn, notes);
        }
        notes.addAll(remarks());
        return new Verification(
                objectives.isEmpty() && !samples.isEmpty()
                        ? "Probability that "
                                + described(samples.keySet().iterator().next())
                        : "The design's " + problem.label(problem.objectives().get(0)),
                runs.size(),
                asPredicted,
                objectives.isEmpty() ? probability : Optional.of(objectives.get(0)),
                agrees,
                notes);
    }

    /** Of the runs that test the objective, no more may break a limit than chance allows. */
    private boolean holdsWithoutOwnRuns(int limit, List<Run> drawn, List<String> notes) {
        long breaking = drawn.stream()
                .filter(run -> StratifiedSample.holds(event(limit), run).orElseThrow())
                .count();
        double expected = allowed(limit) * drawn.size();
        notes.add("The limit " + described(limit) + " got no runs of its own. It was passed in " + breaking + " of the "
                + drawn.size() + " runs at random values.");
        return breaking <= expected + 2 * Math.sqrt(expected);
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (problem.isFront()) {
            remarks.add("Only the middle design of the front was checked.");
        }
        if (!robustness.spilling(design).isEmpty()) {
            remarks.add("No run went outside the range of " + String.join(", ", robustness.spilling(design))
                    + ", so the check does not cover the scatter beyond it.");
        }
        if (!samples.isEmpty()) {
            remarks.add("For each probability: " + StratifiedSample.METHOD);
        }
        return remarks;
    }

    private String described(int limit) {
        return event(limit).describe(problem.variables().outputs());
    }

    private Forecast forecast(int output, Run run) {
        return Forecast.of(problem.variables(), output, belief.models().model(output), run);
    }

    /** The model is a control variate. Its statistic moves by that of the runs minus that of their predictions. */
    private Estimate corrected(Objective objective, double predicted, List<Run> runs) {
        return Bootstrap.of(
                Lists.map(runs, run -> forecast(objective.output(), run)),
                some -> predicted
                        + statistic(some.stream().mapToDouble(Forecast::observed), objective)
                        - statistic(some.stream().mapToDouble(Forecast::predicted), objective));
    }

    private double statistic(DoubleStream values, Objective objective) {
        return robustness.statistic() == Statistic.QUANTILE
                ? Ranks.quantile(values.sorted().toArray(), robustness.level())
                : robustness
                        .statistic()
                        .of(values.toArray(), robustness.level(), objective.sign())
                        .value();
    }
}

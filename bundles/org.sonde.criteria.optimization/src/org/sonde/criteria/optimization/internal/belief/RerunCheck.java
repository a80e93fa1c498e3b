package org.sonde.criteria.optimization.internal.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.problem.DesignLimit;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.problem.Objective;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.design.Run;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.design.interval.PathInterval;
import org.sonde.design.verification.Forecast;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.sampling.Moments;
import org.sonde.options.text.Decimals;

/**
 * Checks designs whose inputs are certain, by running them again. A single design also gets one step each way along
 * each input, which shows whether a better one lies beside it. With a noise that the study states, the runs repeat the
 * design instead.
 */
final class RerunCheck implements Verifier {

    private final OptimumBelief belief;
    private final Problem problem;
    private final List<double[]> reruns;
    private final List<double[]> neighbours;

    RerunCheck(OptimumBelief belief, int count) {
        this.belief = belief;
        problem = belief.problem();
        List<Design> front = belief.incumbents().front();
        double[] best = front.get(0).point();
        boolean scatters = Arrays.stream(problem.outputs()).anyMatch(this::scatters);
        if (problem.isFront()) {
            reruns = Lists.map(Design.thinned(front, count), Design::point);
        } else {
            reruns = Collections.nCopies(scatters ? count : 1, best);
        }
        neighbours = problem.isFront()
                ? List.of()
                : around(best).limit(count - reruns.size()).toList();
    }

    /** A noise that was found, and not stated, may come from a mesh, and be the same in each repeat. */
    private boolean scatters(int output) {
        OutputModel model = belief.models().model(output);
        return problem.variables().errorIndex(output).isPresent()
                || model.latent().noiseVariance() > 0 && model.foundNoise().isEmpty();
    }

    private Stream<double[]> around(double[] design) {
        Domain domain = belief.surface().domain();
        List<double[]> taken = Lists.map(belief.models().runs(), Run::inputs);
        return Arrays.stream(domain.free())
                .filter(j -> domain.space().sample().isEmpty() && !domain.isUnordered(j))
                .boxed()
                .flatMap(j -> Stream.of(-1, 1)
                        .map(side -> Rows.with(design, j, domain.stepped(j, design[j], Domain.NEAR, 1, side))))
                .map(domain::snapped)
                .filter(point -> domain.isRunnable(point)
                        && !domain.space().coincide(point, design)
                        && taken.stream().noneMatch(other -> domain.space().coincide(point, other)));
    }

    @Override
    public List<double[]> points() {
        return Lists.concat(reruns, neighbours);
    }

    @Override
    public Verification judge(Estimate answer, List<Run> runs) {
        List<Run> again = Lists.filter(runs.subList(0, reruns.size()), Run::isDone);
        List<String> faults = new ArrayList<>();
        runs.subList(0, reruns.size()).stream()
                .filter(run -> run.crashed() || again.isEmpty())
                .limit(1)
                .forEach(run ->
                        faults.add("Run " + run.number() + " is of a design in the answer, and gave no result."));
        Optional<Estimate> found = Optional.empty();
        if (problem.isFront()) {
            again.forEach(run -> faults.addAll(broken(List.of(run))));
            again.stream()
                    .filter(run -> !isAsPredicted(run))
                    .forEach(run -> faults.add(
                            "Run " + run.number() + " does not give the outputs that the front has for its design."));
        } else if (!again.isEmpty()) {
            found = Optional.of(objective(again));
            faults.addAll(broken(again));
            faults.addAll(against(answer, again, runs.subList(reruns.size(), runs.size())));
        }
        return new Verification(
                problem.isFront()
                        ? ""
                        : "The design's " + problem.label(problem.objectives().get(0)),
                runs.size(),
                (int) runs.stream().filter(this::isAsPredicted).count(),
                found,
                faults.isEmpty(),
                Lists.concat(faults, List.of(method(faults.isEmpty()))));
    }

    private String method(boolean agrees) {
        String what = problem.isFront()
                ? "Designs of the front that were run again: " + reruns.size() + "."
                : "The design was run again" + (reruns.size() > 1 ? ", " + reruns.size() + " times." : ".");
        return what
                + (agrees && !problem.limits().isEmpty() ? " Every constraint holds." : "")
                + (neighbours.isEmpty()
                        ? ""
                        : " The other runs change one input at a time, by " + Decimals.percent(Domain.NEAR)
                                + " of its range or to its next value."
                                + (agrees ? " None of them is a better design." : ""))
                + " A run is as predicted if it lies within " + Forecast.RANGE + ".";
    }

    private boolean isAsPredicted(Run run) {
        return run.isDone()
                && Arrays.stream(problem.outputs())
                        .allMatch(output -> Forecast.of(
                                        problem.variables(),
                                        output,
                                        belief.models().model(output),
                                        run)
                                .isMet());
    }

    /** The mean of the repeats, with Student's interval. */
    private Estimate objective(List<Run> repeats) {
        double[] values = values(repeats, problem.objectives().get(0).output());
        double mean = Moments.mean(values);
        double half =
                values.length > 1 ? new Student(values.length - 1).quantile(0.975) * Moments.standardError(values) : 0;
        return new Estimate(mean, mean - half, mean + half);
    }

    private List<String> against(Estimate answer, List<Run> repeats, List<Run> beside) {
        Objective objective = problem.objectives().get(0);
        int output = objective.output();
        double mean = Moments.mean(values(repeats, output));
        double slack = answer.errorBound() + belief.allowed();
        List<String> faults = new ArrayList<>();
        if (Math.abs(mean - answer.value()) > slack + noise(repeats, output)) {
            faults.add("The design now gives " + problem.name(output) + " = " + text(mean) + ", and the answer has "
                    + text(answer.value()) + ".");
        }
        beside.stream()
                .filter(run -> run.isDone()
                        && problem.limits().stream()
                                .allMatch(limit -> excess(limit, List.of(run)) <= -noise(List.of(run), limit.output()))
                        && objective.sign() * (answer.value() - run.outputs()[output])
                                > slack + noise(List.of(run), output))
                .forEach(run -> faults.add("Run " + run.number() + " is a better design, with " + problem.name(output)
                        + " = " + text(run.outputs()[output]) + "."));
        return faults;
    }

    /** A sentence for each constraint that the repeats of one design break. */
    private List<String> broken(List<Run> repeats) {
        return problem.limits().stream()
                .filter(limit -> excess(limit, repeats) > noise(repeats, limit.output()))
                .map(limit ->
                        "Run " + repeats.get(0).number() + (repeats.size() > 1 ? " and its repeats break" : " breaks")
                                + " a constraint: " + problem.name(limit.output()) + " is "
                                + text(Moments.mean(values(repeats, limit.output()))) + ", and must be at "
                                + (limit.isUpper() ? "most " : "least ")
                                + text(limit.at(repeats.get(0).inputs())) + ".")
                .toList();
    }

    private static double excess(DesignLimit limit, List<Run> repeats) {
        return limit.threshold()
                .at(repeats.get(0).inputs())
                .limit()
                .excess(Moments.mean(values(repeats, limit.output())));
    }

    /** How far the mean of some repeats may be off by noise alone. */
    private double noise(List<Run> repeats, int output) {
        double stated = problem.variables()
                .errorIndex(output)
                .map(error -> Moments.mean(values(repeats, error)))
                .orElse(0.0);
        double modelled = belief.models().model(output).noiseAt(Moments.mean(values(repeats, output)));
        return PathInterval.SURE * Math.hypot(stated, modelled) / Math.sqrt(repeats.size());
    }

    private static double[] values(List<Run> runs, int output) {
        return Rows.of(runs, run -> run.outputs()[output]);
    }

    private static String text(double value) {
        return Decimals.atMost(value, Decimals.SETTING_DIGITS);
    }
}

package org.sonde.design.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Models;
import org.sonde.gp.Model;
import org.sonde.gp.Observations;
import org.sonde.gp.Parameters;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.options.Decimals;

/** The models of one set of runs. Each output is fitted when it is first asked for. */
public final class FittedModels implements Models {
    private final Variables variables;
    private final Model model;
    private final List<Run> done;
    private final Map<Integer, Parameters> warmStarts;
    private final Map<Integer, Posterior> fitted = new TreeMap<>();

    /**
     * Takes the runs that are done, and leaves out the others.
     *
     * @param warmStarts parameters of earlier fits, by output
     */
    public FittedModels(Variables variables, Model model, Collection<Run> runs, Map<Integer, Parameters> warmStarts) {
        this.variables = variables;
        this.model = model;
        this.done = runs.stream().filter(run -> run.state() == Run.State.DONE).toList();
        this.warmStarts = Map.copyOf(warmStarts);
    }

    @Override
    public Posterior of(int output) {
        return fitted.computeIfAbsent(output, this::fit);
    }

    private Posterior fit(int output) {
        Points points = Points.of(
                variables.space().dimension(), done.stream().map(Run::inputs).toList());
        double[] values =
                done.stream().mapToDouble(run -> run.outputs()[output]).toArray();
        return model.fit(new Observations(points, values), Optional.ofNullable(warmStarts.get(output)));
    }

    Map<Integer, Parameters> parameters() {
        Map<Integer, Parameters> parameters = new TreeMap<>();
        fitted.forEach(
                (output, posterior) -> parameters.put(output, posterior.prior().parameters()));
        return parameters;
    }

    /** The models as if the points had been run and had returned their means: the kriging believer. */
    Models believing(List<double[]> points) {
        return output -> {
            Posterior posterior = of(output);
            for (double[] point : points) {
                posterior = posterior.with(
                        point, posterior.predict(Points.of(point)).mean(0));
            }
            return posterior;
        };
    }

    /** What the user should know about the fits made so far. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        fitted.forEach((output, posterior) -> {
            if (posterior.observations().isFlat()) {
                warnings.add("The output '" + variables.outputNames().get(output) + "' has not moved: every run gave "
                        + Decimals.exact(posterior.observations().values()[0])
                        + ". Check that the inputs reach the solver, and that the right number is read.");
            }
        });
        warnings.addAll(jitterWarning());
        return warnings;
    }

    private List<String> jitterWarning() {
        double jitter =
                fitted.values().stream().mapToDouble(Posterior::jitter).max().orElse(0);
        if (jitter == 0 || !model.interpolates()) {
            return List.of();
        }
        String remedy = "a jitter of " + Decimals.rounded(jitter, 1) + " of the model's variance keeps the fit stable.";
        List<Twins> twins = Twins.among(done, variables.space());
        if (!twins.isEmpty()) {
            return List.of("Runs " + twins.get(0).first().number() + " and "
                    + twins.get(0).second().number() + " are at the same point, or nearly; " + remedy);
        }
        return model.isFixed() || jitter > Posterior.LEAST_JITTER
                ? List.of("The model can barely tell some runs apart; " + remedy)
                : List.of();
    }
}

package org.sonde.design.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sonde.design.CrashRegion;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Models;
import org.sonde.gp.Model;
import org.sonde.gp.Observations;
import org.sonde.gp.Parameters;
import org.sonde.gp.Posterior;
import org.sonde.gp.Warped;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;

/** The models of one set of runs. Each output is fitted when it is first asked for. */
public final class FittedModels implements Models {
    private final Variables variables;
    private final Model model;
    private final List<Run> done;
    private final Optional<CrashRegion> crashes;
    private final Map<Integer, Parameters> warmStarts;
    private final Map<Integer, Posterior> plain = new TreeMap<>();
    private final Map<Integer, Warped> tuned = new TreeMap<>();

    /**
     * The outputs are fitted to the runs that are done.
     *
     * @param warmStarts parameters of earlier fits, by output
     */
    public FittedModels(Variables variables, Model model, Collection<Run> runs, Map<Integer, Parameters> warmStarts) {
        this.variables = variables;
        this.model = model;
        this.done = runs.stream().filter(run -> run.state() == Run.State.DONE).toList();
        this.warmStarts = Map.copyOf(warmStarts);
        List<double[]> crashed =
                runs.stream().filter(Run::crashed).map(Run::inputs).toList();
        crashes = crashed.isEmpty() || done.isEmpty()
                ? Optional.empty()
                : Optional.of(new CrashRegion(
                        variables.space(), done.stream().map(Run::inputs).toList(), crashed, new Seed(done.size())));
    }

    @Override
    public Optional<CrashRegion> crashes() {
        return crashes;
    }

    @Override
    public Posterior of(int output) {
        return plain.computeIfAbsent(output, this::fit);
    }

    /** An output is tuned once, for the first values that are asked for. */
    @Override
    public Warped near(int output, double low, double high) {
        return tuned.computeIfAbsent(output, index -> model.tune(of(index), low, high));
    }

    /** The model that the answer rests on: the tuned one, if the goal has asked for it. */
    public Warped used(int output) {
        Warped found = tuned.get(output);
        return found == null ? Warped.plain(of(output)) : found;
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
        plain.forEach(
                (output, posterior) -> parameters.put(output, posterior.prior().parameters()));
        return parameters;
    }

    /** The models as if the points had been run and had returned their means: the kriging believer. */
    Models believing(List<double[]> points) {
        return new Models() {
            @Override
            public Optional<CrashRegion> crashes() {
                return crashes;
            }

            @Override
            public Posterior of(int output) {
                return FittedModels.this.of(output).believing(points);
            }

            @Override
            public Warped near(int output, double low, double high) {
                Warped known = FittedModels.this.near(output, low, high);
                return new Warped(known.posterior().believing(points), known.warp());
            }
        };
    }

    /** What the user should know about the fits made so far. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (int output : plain.keySet()) {
            warnings.addAll(
                    FitWarnings.about(variables.outputNames().get(output), used(output), done, variables.space()));
        }
        double jitter = plain.keySet().stream()
                .mapToDouble(output -> used(output).posterior().jitter())
                .max()
                .orElse(0);
        FitWarnings.aboutJitter(jitter, model, done, variables.space()).ifPresent(warnings::add);
        return warnings;
    }
}

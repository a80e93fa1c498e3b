package org.sonde.design.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.CrashRegion;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Derived;
import org.sonde.design.goal.Models;
import org.sonde.gp.Estimation;
import org.sonde.gp.Fit;
import org.sonde.gp.Model;
import org.sonde.gp.Observations;
import org.sonde.gp.Particle;
import org.sonde.gp.ParticleFilter;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.gp.Warped;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Student;

/** The models of one set of runs. Each output is fitted when it is first asked for. */
public final class FittedModels implements Models {
    /** How many particles of a fully Bayesian model a goal is assessed for. Each costs as much as a whole step. */
    private static final int ASSESSED = 12;

    private final Variables variables;
    private final List<Derived> quantities;
    private final Model model;
    private final List<Run> done;
    private final Optional<CrashRegion> crashes;
    private final Map<Integer, Fit> warmStarts;
    private final Map<Integer, Posterior> plain = new TreeMap<>();
    private final Map<Integer, Warped> tuned = new TreeMap<>();
    private final Map<Integer, Cloud> clouds = new TreeMap<>();

    private record Cloud(List<Particle> particles, List<Posterior> posteriors, Student law) {}

    /**
     * The outputs are fitted to the runs that are done.
     *
     * @param warmStarts earlier fits, by output
     */
    public FittedModels(
            Variables variables,
            List<Derived> derived,
            Model model,
            Collection<Run> runs,
            Map<Integer, Fit> warmStarts) {
        this.variables = variables;
        this.model = model;
        quantities = Stream.concat(
                        IntStream.range(0, variables.outputs().size())
                                .mapToObj(
                                        k -> new Derived(variables.outputNames().get(k), run -> run.outputs()[k])),
                        derived.stream())
                .toList();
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
                done.stream().mapToDouble(quantities.get(output).value()).toArray();
        return model.fit(
                new Observations(points, values),
                Optional.ofNullable(warmStarts.get(output)).map(Fit::parameters));
    }

    @Override
    public List<Run> runs() {
        return done;
    }

    /** What the next fits start from, by output. */
    public Map<Integer, Fit> fits() {
        Map<Integer, Fit> fits = new TreeMap<>();
        plain.forEach((output, posterior) -> fits.put(
                output,
                new Fit(
                        posterior.prior().parameters(),
                        Optional.ofNullable(clouds.get(output))
                                .map(Cloud::particles)
                                .orElse(List.of()))));
        return fits;
    }

    /** The models that are equally likely: these alone, or those of some particles. */
    public List<Models> alternatives() {
        return model.estimation() == Estimation.BAYES && !model.isFixed()
                ? IntStream.range(0, ASSESSED)
                        .<Models>mapToObj(OneParticle::new)
                        .toList()
                : List.of(this);
    }

    /** An output in its own units, averaged over the particles if the model has any. */
    public Prediction predict(int output, Points points) {
        return Prediction.mixing(alternatives().stream()
                .map(each -> each.whole(output).predict(points))
                .toList());
    }

    private Cloud cloud(int output) {
        return clouds.computeIfAbsent(output, index -> {
            Posterior mode = of(index);
            if (mode.observations().isFlat()) {
                return new Cloud(List.of(), Collections.nCopies(ASSESSED, mode), Student.NORMAL);
            }
            ParticleFilter filter = new ParticleFilter(
                    model,
                    mode,
                    Optional.ofNullable(warmStarts.get(index))
                            .map(Fit::particles)
                            .orElse(List.of()),
                    new Seed(done.size()).derive(index));
            return new Cloud(filter.particles(), filter.posteriors(ASSESSED), filter.predictiveLaw(mode));
        });
    }

    /** What the user should know about the fits made so far. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (int output : plain.keySet()) {
            warnings.addAll(FitWarnings.about(quantities.get(output).name(), used(output), done, variables.space()));
        }
        double jitter = plain.keySet().stream()
                .mapToDouble(output -> used(output).posterior().jitter())
                .max()
                .orElse(0);
        FitWarnings.aboutJitter(jitter, model, done, variables.space()).ifPresent(warnings::add);
        return warnings;
    }

    /** The same particle of each output. */
    private final class OneParticle implements Models {
        private final int index;

        OneParticle(int index) {
            this.index = index;
        }

        @Override
        public Posterior of(int output) {
            return cloud(output).posteriors.get(index);
        }

        @Override
        public Student predictiveLaw(int output) {
            return cloud(output).law;
        }

        @Override
        public List<Run> runs() {
            return done;
        }

        @Override
        public Optional<CrashRegion> crashes() {
            return crashes;
        }
    }
}

package org.sonde.design.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.HiddenRegion;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.LocalStep;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.design.goal.Turns;
import org.sonde.gp.Model;
import org.sonde.gp.Tuning;
import org.sonde.gp.ValueRange;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;

/**
 * A goal on one input from 0 to 100, whose belief and criterion offer what a test sets. Its estimate is a prediction.
 */
class ScriptedGoal implements Goal, Criterion<Belief> {
    static final int INITIAL = 4;
    static final Variables VARIABLES = new Variables(
            InputSpace.of(List.of(Input.ranged("x", "", 0, 100, false))),
            List.of(new Output("y", ""), new Output("other", "")));

    boolean precise;
    double halfWidth = 1e9;

    List<double[]> probes = List.of();
    List<double[]> blindSpots = List.of();
    List<LocalStep> localSteps = List.of();
    Turns filling = Turns.NEVER;

    /** By default nothing is hidden. With none, the engine looks for the largest empty ball. */
    Optional<HiddenRegion> hidden = Optional.of(new HiddenRegion(0, "", 0, List.of()));

    static List<double[]> points(double... values) {
        return Arrays.stream(values).mapToObj(x -> new double[] {x}).toList();
    }

    /** The first output spans five decades, so its model is warped. */
    static Run solved(Run run) {
        return run.done(Math.exp(run.inputs()[0] / 8), Math.sin(run.inputs()[0] / 20));
    }

    /** Makes runs one at a time, and returns their inputs. */
    static List<Double> run(Engine engine, int most) {
        return Stream.generate(engine::ask)
                .limit(most)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .map(run -> {
                    engine.tell(solved(run));
                    return run.inputs()[0];
                })
                .toList();
    }

    Plan plan(Kernel kernel) {
        return new Plan(
                VARIABLES,
                this,
                Model.of(kernel).with(Tuning.FULL),
                new Strategy(this, INITIAL, 30, 0.03, true),
                new Seed(1));
    }

    /** An engine whose initial design has been run. */
    Engine started() {
        Engine engine = new Engine(plan(Kernels.matern(2.5)));
        run(engine, INITIAL);
        return engine;
    }

    @Override
    public String quantity() {
        return "y at 33";
    }

    @Override
    public List<Interest> interests(Seed seed) {
        return List.of(Interest.in(0, ValueRange.at(50)));
    }

    double estimate(Models models) {
        return models.model(0).predict(Points.of(new double[] {33})).median(0);
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        Estimate estimate = new Estimate(estimate(models), -halfWidth, halfWidth);
        return new Belief() {
            @Override
            public Findings findings() {
                return new Findings(estimate, precise, List.of(), List.of());
            }

            @Override
            public OptionalDouble allowedError() {
                return precise ? OptionalDouble.of(1e8) : OptionalDouble.empty();
            }

            @Override
            public Scope scope() {
                return new Scope(VARIABLES.space(), Map.of(), seed);
            }

            /** As a table of results does, this asks for an output that the goal is not about. */
            @Override
            public Map<String, Object> keys() {
                return Map.of("other", models.model(1).medians(Points.of(new double[] {33}))[0]);
            }

            @Override
            public List<double[]> probes() {
                return probes;
            }

            @Override
            public List<double[]> blindSpots() {
                return blindSpots;
            }

            @Override
            public Optional<HiddenRegion> hidden() {
                return hidden;
            }

            @Override
            public Turns filling() {
                return filling;
            }
        };
    }

    @Override
    public Scorer scorer(Belief belief) {
        return new SimpleScorer(true, candidates -> candidates.column(0), batch -> 0);
    }

    /** The criterion prefers 1, then 2, and so on up to 9. */
    @Override
    public Shortlist shortlist(Belief belief) {
        return new Shortlist(Points.ofColumns(new double[] {9, 8, 7, 6, 5, 4, 3, 2, 1}), scorer(belief));
    }

    @Override
    public List<double[]> batch(Belief belief, int size) {
        return points(71, 72, 73).subList(0, Math.min(3, size));
    }

    @Override
    public List<LocalStep> localSteps(Belief belief) {
        return localSteps;
    }
}

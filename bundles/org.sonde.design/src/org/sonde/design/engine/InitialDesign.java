package org.sonde.design.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.LatinHypercube;

/**
 * The first runs, which fill the space. They also vary an input that the question holds, so that they serve the others.
 * With several levels of fidelity, each coarse level gets all of them, and the finest repeats a few. It repeats the
 * others only while the coarse runs do not help to predict it.
 */
final class InitialDesign {
    private final Plan plan;
    private final History history;
    private final FidelityLevels levels;
    private final UnaryOperator<double[]> asRun;
    private final Lazy<Points> design;

    InitialDesign(Plan plan, History history, UnaryOperator<double[]> asRun) {
        this.plan = plan;
        this.history = history;
        this.asRun = asRun;
        InputSpace space = plan.variables().space();
        levels = FidelityLevels.of(space);
        design = new Lazy<>(() -> {
            Points cube = LatinHypercube.maximin(
                    plan.strategy().initial(), space.dimension(), plan.seed().derive("initial design").stream());
            Points own = space.initialDesign(cube);
            Points whole = space.whole().initialDesign(cube);
            return Points.ofColumns(
                    Rows.matrix(space.dimension(), j -> (space.inputs().get(j).isConstant() ? whole : own).column(j)));
        });
    }

    /** The level of the next run, if the design is not complete. */
    OptionalInt level() {
        int initial = plan.strategy().initial();
        return IntStream.rangeClosed(0, levels.finest())
                .filter(level -> {
                    int started = history.at(level).size();
                    return level < levels.finest()
                            ? started < initial
                                    && history.hasBudgetFor(1
                                            + history.fewestFineRuns()
                                            - Math.min(
                                                    history.fewestFineRuns(),
                                                    history.at(levels.finest()).size()))
                            : started < history.fewestFineRuns()
                                    || started < initial
                                            && !awaitsTheLevels()
                                            && !history.wasMostlyJoined()
                                            && !history.assessment().usesCoarseRuns();
                })
                .findFirst();
    }

    /** Whether the runs that show if the coarse levels help are still under way. */
    boolean awaitsTheLevels() {
        return levels.areSeveral()
                && history.runs().stream().anyMatch(run -> run.state() == Run.State.PENDING)
                && history.endedAt(levels.finest()).size() < history.fewestFineRuns();
    }

    /** The point farthest from the level's runs. Other levels' points go first, as they show how levels differ. */
    Optional<double[]> next(int level, Seed filling) {
        InputSpace space = plan.variables().space().whole();
        List<Run> own = Lists.map(
                history.at(level), run -> Run.pending(run.number(), levels.at(run.inputs(), levels.finest())));
        NewPoints fresh = new NewPoints(space, own, asRun, point -> true, false);
        Points others = Points.of(
                space.dimension(),
                history.runs().stream()
                        .filter(run -> levels.levelOf(run.inputs()) != level && run.state() != Run.State.FAILED)
                        .map(run -> levels.at(run.inputs(), levels.finest()))
                        .toList());
        return fresh.farthest(others)
                .or(() -> fresh.farthest(design.get()))
                .or(() -> fresh.fillSpace(filling))
                .map(point -> levels.at(point, level));
    }
}

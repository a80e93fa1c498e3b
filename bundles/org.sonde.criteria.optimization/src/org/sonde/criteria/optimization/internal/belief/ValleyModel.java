package org.sonde.criteria.optimization.internal.belief;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.PlainResponse;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.gp.Features;
import org.sonde.gp.Model;
import org.sonde.gp.Observations;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;

/**
 * A model of the objective around the best run of another valley, as each trust region of TuRBO has (Eriksson et al.,
 * 2019). The study's model takes its length scales from the crowd of runs in the best valley. An input that has no
 * effect there may matter here.
 */
record ValleyModel(OptimumBelief belief, Design rival, List<Design> runs) {
    /** Runs count within this many times the distance to the best run. */
    private static final double REACH = 1.3;

    /** Empty if too few runs are near. */
    Optional<ResponseSurface> surface() {
        ResponseSurface whole = belief.surface();
        Domain domain = whole.domain();
        double reach = REACH
                * domain.distance(
                        rival.point(), belief.incumbents().front().get(0).point());
        List<Design> near = Lists.filter(
                runs,
                run -> run.values()[0] >= rival.values()[0]
                        && domain.distance(run.point(), rival.point()) < reach
                        && Arrays.stream(domain.free())
                                .noneMatch(j -> domain.isUnordered(j) && run.point()[j] != rival.point()[j]));
        Features features = new Features(
                rival.point().length,
                Arrays.stream(domain.free())
                        .filter(j -> !domain.isUnordered(j))
                        .mapToObj(j -> new Features.Feature("", j, domain.isLogarithmic(j), List.of()))
                        .toList());
        if (features.all().isEmpty() || near.size() < 2 * features.all().size() + 2) {
            return Optional.empty();
        }
        Points points = whole.points(Lists.map(near, Design::point));
        Posterior fitted = Model.of(Kernels.matern(4.5))
                .fit(new Observations(features.of(points), Rows.of(near, run -> run.values()[0])), Optional.empty());
        return Optional.of(new ResponseSurface(
                domain,
                List.of(new PlainResponse(OutputModel.of(fitted, Student.NORMAL).ofInputs(features, points), 1, 0)),
                whole.sources(),
                1));
    }
}

package org.sonde.gp.internal.selection;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.sonde.gp.internal.estimation.SharedSearch;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.search.Slope;

/** Fits one correlation function to several numbers, by a {@link SharedSearch}. Not for use by two threads. */
public final class SharedFitter implements Fitter {
    private final Dataset observed;
    private final double[][] numbers;
    private final double[] remoteness;
    private final boolean noisy;
    private final Map<Hyperparameters, double[]> vectors = new HashMap<>();

    /** {@code noisy} is whether the study asks for a noise. {@code observed} has the first number. */
    public SharedFitter(Dataset observed, double[][] numbers, double[] remoteness, boolean noisy) {
        this.observed = observed;
        this.numbers = numbers;
        this.remoteness = remoteness;
        this.noisy = noisy;
    }

    @Override
    public Scored fit(Specification specification, List<List<Hyperparameters>> starts) {
        int dimension = observed.dimension();
        SharedSearch search = new SharedSearch(
                specification.prior(), specification.inputs().apply(observed.points()), numbers, remoteness);
        double[] cold = Rows.of(dimension + 2, i -> i < dimension ? 0 : i == dimension ? -6 : -8);
        double[] warm = starts.stream()
                .flatMap(List::stream)
                .findFirst()
                .map(vectors::get)
                .orElse(cold)
                .clone();
        warm[dimension] = Math.max(warm[dimension], -14);
        // A slight noise hardly moves the length scales. A large one has made them short, so a search starts afresh.
        Slope best = (specification.noisy() ? Stream.of(warm, cold) : Stream.of(warm))
                .map(start -> search.search(noisy || specification.noisy(), start))
                .min(Comparator.comparingDouble(Slope::value))
                .orElseThrow();
        KrigingSystem shared = search.process(best.point()).system().withValues(observed.values());
        Hyperparameters found = shared.parameters.times(
                new KrigedProcess(shared).likelihood(true, true).variance());
        vectors.put(found, best.point());
        Dataset first = shared.runs.withMoreNoise(
                run -> (found.variance() - 1) * shared.runs.noise()[run]);
        return new Scored(
                new FittedModel(specification, observed, specification.prior().given(found, first), List.of(found)),
                -best.value());
    }

    /** The correlation of a model that this has fitted, on any runs. */
    public KrigedProcess shape(FittedModel model, Points points, double[] ofEachRun) {
        Specification chosen = model.specification();
        return new SharedSearch(chosen.prior(), chosen.inputs().apply(points), numbers, ofEachRun)
                .process(Objects.requireNonNull(vectors.get(model.parameters().get(0))));
    }
}

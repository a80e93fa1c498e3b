package org.sonde.gp.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.sonde.gp.internal.estimation.Estimator;
import org.sonde.gp.internal.estimation.HyperparameterSearch;
import org.sonde.gp.internal.estimation.Scatter;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.Partial;
import org.sonde.gp.internal.pieces.Layout;
import org.sonde.gp.internal.pieces.PieceData;
import org.sonde.gp.internal.trend.Monomials;
import org.sonde.gp.internal.warp.OutputWarp;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/** Fits the processes of one output. Not for use by two threads. */
public final class OutputFitter implements Fitter {

    private final Estimator estimator;
    private final Dataset observed;

    /** A boundary does not depend on the warp or the noise, so many trials share it. */
    private final Map<List<Object>, KrigedProcess> boundaries = new HashMap<>();

    public OutputFitter(Estimator estimator, Dataset observed) {
        this.estimator = estimator;
        this.observed = observed;
    }

    @Override
    public Scored fit(Specification specification, List<List<Hyperparameters>> starts) {
        Dataset latent = specification.latent(observed);
        PieceData data = new PieceData(specification.layout(), observed, latent);
        List<KrigedProcess> processes = new ArrayList<>();
        for (PieceData.Part part : data.parts) {
            int index = processes.size();
            List<Hyperparameters> own = starts.stream()
                    .filter(start -> start.size() == data.parts.size())
                    .map(start -> start.get(index))
                    .toList();
            List<Object> key = List.of(
                    specification.prior(),
                    specification.inputs(),
                    part.observations().claims(),
                    Arrays.toString(part.runs()),
                    Arrays.toString(part.observations().values()));
            processes.add(
                    part.boundary()
                            ? boundaries.computeIfAbsent(
                                    key, any -> boundary(prior(specification), part.observations(), own))
                            : piece(specification, part.observations(), own, latent));
        }
        return scored(specification, data, processes);
    }

    /**
     * The model with known hyperparameters, one set for each process. Empty if they do not match it and the runs.
     *
     * @param blur the standard deviation of a noise that is added to each run, as a share of their latent spread
     */
    public Optional<Scored> restore(Specification specification, List<Hyperparameters> parameters, double blur) {
        Dataset latent = specification.latent(observed);
        double variance = Math.pow(blur * latent.spread(), 2);
        return Optional.of(specification.layout())
                .filter(layout -> layout.suits(observed))
                .map(layout -> new PieceData(layout, observed, latent.withMoreNoise(run -> variance)))
                .filter(data -> data.parts.size() == parameters.size())
                .map(data -> scored(
                        specification,
                        data,
                        Lists.of(
                                parameters.size(),
                                k -> prior(specification)
                                        .given(
                                                parameters.get(k),
                                                withSigns(
                                                        prior(specification),
                                                        data.parts.get(k).observations(),
                                                        blur)))));
    }

    /** Claims are slow to condition on, and hardly move the hyperparameters. So only the chosen model gets them. */
    private static Dataset withSigns(GaussianProcess prior, Dataset part, double blur) {
        return blur == 0 && prior.takesDerivatives() ? part.withSigns() : part;
    }

    /** A process that was fitted to the runs as they are. */
    public Scored plain(Specification specification, KrigedProcess process) {
        return scored(specification, new PieceData(Layout.SMOOTH, observed, observed), List.of(process));
    }

    private static GaussianProcess prior(Specification specification) {
        return specification.layout().isSmooth()
                ? specification.prior()
                : specification.prior().with(Monomials.CONSTANT);
    }

    private KrigedProcess piece(Specification specification, Dataset part, List<Hyperparameters> starts, Dataset all) {
        Estimator own = estimator.withNoise(specification.noisy());
        GaussianProcess prior = prior(specification);
        Dataset values = part.select(part.where(run -> !part.isOneSided(run))).withRoundingAsNoise();
        if (!specification.layout().isSmooth() && (values.size() < part.dimension() + 2 || values.isFlat())) {
            // So few values determine not even a plane. The prior is wide, so that runs are sent to learn the piece.
            List<Double> typical = new Frame(all.points()).typicalLengthScales(1);
            return prior.given(
                    new Hyperparameters(
                            Math.pow(2 * all.spread(), 2),
                            typical,
                            own.noiseVariance().orElse(0.0)),
                    part);
        }
        // The piece's own values are quick to fit. They give a start from which the bounds need few steps.
        KrigedProcess quick = new HyperparameterSearch(own, prior, values)
                .refine(starts, !specification.layout().joins().isEmpty());
        return part.hasIntervals()
                ? new HyperparameterSearch(own, prior, part).refine(List.of(quick.parameters()), false)
                : quick;
    }

    /** With few runs the likelihood has several maxima, and short length scales are a common false one. */
    private static KrigedProcess boundary(GaussianProcess prior, Dataset signs, List<Hyperparameters> starts) {
        return (starts.isEmpty() || signs.size() > Estimator.MANY_RUNS
                        ? Stream.of(starts)
                        : Stream.of(starts, List.<Hyperparameters>of()))
                .map(from -> new HyperparameterSearch(Estimator.OF_BOUNDARY, prior, signs).refine(from, false))
                .max(Comparator.comparingDouble(Estimator.OF_BOUNDARY::logDensity))
                .orElseThrow();
    }

    private Scored scored(Specification specification, PieceData data, List<KrigedProcess> processes) {
        if (observed.claims().random() && !observed.isFlat()) {
            Scatter scatter = Scatter.of(processes.get(0));
            return new Scored(
                    new FittedModel(
                            specification,
                            observed,
                            scatter.mean(),
                            List.of(processes.get(0).parameters()),
                            Optional.of(scatter.logVariance())),
                    logLikelihood(specification.warp(), data.parts.get(0), scatter.mean()) - scatter.logPrice());
        }
        return new Scored(
                new FittedModel(
                        specification, observed, data.join(processes), Lists.map(processes, KrigedProcess::parameters)),
                Rows.sum(
                        processes.size(),
                        k -> logLikelihood(specification.warp(), data.parts.get(k), processes.get(k))));
    }

    /**
     * The restricted likelihood has a flat prior on each coefficient of the trend. Models with different numbers of
     * them can be compared only if that prior is proper. So it is uniform over the output's spread, or for a boundary
     * over three standard deviations.
     */
    private double logLikelihood(OutputWarp warp, PieceData.Part part, KrigedProcess process) {
        Dataset own = part.observations();
        int coefficients = part.boundary() || estimator.restricted() ? process.system().trendCoordinates.length : 0;
        double ofTrend =
                coefficients * (0.5 * Math.log(own.size()) + Math.log(part.boundary() ? 3 : observed.spread()));
        if (part.boundary()) {
            return Estimator.OF_BOUNDARY.logDensity(process) - ofTrend;
        }
        // The Jacobian of the warp, which the probability of an interval does not need. It has as many terms as there
        // are contrasts, so that merely rescaling the output does not raise the likelihood.
        IntToDoubleFunction logSlope = i -> warp.logSlope(observed.value(part.runs()[i]));
        double ofValues = Arrays.stream(own.where(i -> !own.isInterval(i)))
                .mapToDouble(logSlope)
                .sum();
        ofValues += own.partials().stream()
                .filter(Partial::isObserved)
                .mapToDouble(each -> logSlope.applyAsDouble(each.run()))
                .sum();
        // Each is relative to the spread, since a floor takes some derivatives away.
        ofValues += Lists.filter(own.partials(), Partial::isObserved).size() * Math.log(observed.spread());
        double mean = Arrays.stream(own.where(i -> !own.isOneSided(i)))
                .mapToDouble(logSlope)
                .average()
                .orElse(0);
        return estimator.logDensity(process) + ofValues - coefficients * mean - ofTrend;
    }
}

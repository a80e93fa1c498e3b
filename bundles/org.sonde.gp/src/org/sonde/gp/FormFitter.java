package org.sonde.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits the processes of a {@link ModelForm} to one set of runs. Not for use by two threads. */
final class FormFitter {
    private final Model model;
    private final Observations observed;

    /** A boundary does not depend on the warp or the noise, so many trials share it. */
    private final Map<List<Object>, KrigedProcess> boundaries = new HashMap<>();

    /**
     * A fitted form.
     *
     * @param parameters of each process
     * @param logLikelihood of the output in its own units, so that forms can be compared
     */
    record Fitted(Posterior posterior, List<Parameters> parameters, double logLikelihood) {}

    FormFitter(Model model, Observations observed) {
        this.model = model;
        this.observed = observed;
    }

    /**
     * Estimates the hyperparameters. Each of the {@code starts} is the parameters of an earlier fit, one for each of
     * its processes.
     */
    Fitted fit(ModelForm form, List<List<Parameters>> starts) {
        PieceData data = new PieceData(form, observed);
        List<KrigedProcess> processes = new ArrayList<>();
        for (PieceData.Part part : data.parts) {
            int index = processes.size();
            List<Parameters> own = starts.stream()
                    .filter(start -> start.size() == data.parts.size())
                    .map(start -> start.get(index))
                    .toList();
            processes.add(
                    part.boundary()
                            ? boundaries.computeIfAbsent(
                                    List.of(
                                            form.kernel(),
                                            form.scale(),
                                            Arrays.toString(part.runs()),
                                            Arrays.toString(part.observations().values())),
                                    any -> boundary(form, part.observations(), own))
                            : values(form, part.observations(), own, data));
        }
        return fitted(form, data, processes);
    }

    /** The form with known hyperparameters, one set for each process. Empty if they do not match the form and the runs. */
    Optional<Posterior> restore(ModelForm form, List<Parameters> parameters) {
        if (!form.layout().suits(observed)) {
            return Optional.empty();
        }
        PieceData data = new PieceData(form, observed);
        if (data.parts.size() != parameters.size()) {
            return Optional.empty();
        }
        return Optional.of(joined(form, data, given(form, data, parameters)));
    }

    /**
     * The log-likelihood of a fitted form, if each run had a slight noise. Without one, a process earns a high
     * likelihood from a few runs that it predicts to many digits, as runs that almost coincide. Such a gain says
     * nothing about the output's shape.
     *
     * @param resolution the noise's standard deviation, as a share of the runs' spread on the latent scale
     */
    double blurredLogLikelihood(ModelForm form, List<Parameters> parameters, double resolution) {
        Observations latent = form.latent(observed);
        double variance = Math.pow(resolution * latent.spread(), 2);
        PieceData data = new PieceData(form, observed, latent.withMoreNoise(run -> variance));
        return fitted(form, data, given(form, data, parameters)).logLikelihood();
    }

    private List<KrigedProcess> given(ModelForm form, PieceData data, List<Parameters> parameters) {
        return IntStream.range(0, parameters.size())
                .mapToObj(k -> form.prior(trend(form), parameters.get(k))
                        .estimatedFrom(data.parts.get(k).observations())
                        .process()
                        .main())
                .toList();
    }

    /** A process that was fitted with no candidate. */
    Fitted plain(Posterior first) {
        ModelForm form = ModelForm.of(first.prior().kernel());
        return fitted(
                form, new PieceData(form, observed), List.of(first.process().main()));
    }

    private Trend trend(ModelForm form) {
        return form.layout().isSmooth() ? model.trend() : Trend.CONSTANT;
    }

    private Model family(ModelForm form) {
        return new Model(
                List.of(form.kernel()),
                trend(form),
                model.estimation(),
                model.variance(),
                model.ranges(),
                form.noisy() ? Optional.empty() : model.noiseVariance());
    }

    /** A search on at most {@code most} of the runs, for a form that is smooth. */
    RidgeSearch ridgeSearch(ModelForm form, int most) {
        Observations own = form.latent(observed).withRoundingAsNoise();
        int enough = Math.max(most, model.enoughRuns(own.points().dimension()));
        return new RidgeSearch(
                family(form),
                form,
                own.size() > enough ? model.subset(own, enough).orElse(own) : own);
    }

    private KrigedProcess values(ModelForm form, Observations part, List<Parameters> starts, PieceData data) {
        Model family = family(form);
        Observations own = part.select(part.where(run -> !part.isOneSided(run))).withRoundingAsNoise();
        int dimension = part.points().dimension();
        if (!form.layout().isSmooth() && (own.size() < dimension + 2 || own.isFlat())) {
            // So few values determine not even a plane. The prior is wide, so that runs are sent to learn about the
            // piece.
            Frame frame = new Frame(data.latent);
            List<Double> typical = IntStream.range(0, dimension)
                    .mapToObj(j -> Likelihood.typicalLengthScale(frame, j, dimension))
                    .toList();
            Parameters wide = new Parameters(
                    Math.pow(2 * data.latent.spread(), 2),
                    typical,
                    family.noiseVariance().orElse(0.0));
            return form.prior(Trend.CONSTANT, wide)
                    .estimatedFrom(part)
                    .process()
                    .main();
        }
        // The piece's own values are quick to fit. They give a start from which the bounds need few steps.
        Posterior quick = ParameterSearch.onAffordable(
                family,
                own,
                some -> new ParameterSearch(family, form, some)
                        .refine(
                                starts,
                                starts.isEmpty() || !form.layout().joins().isEmpty()));
        return (!part.hasIntervals()
                        ? quick
                        : ParameterSearch.onAffordable(
                                family,
                                part,
                                some -> new ParameterSearch(family, form, some)
                                        .refine(quick.prior().parameters())))
                .process()
                .main();
    }

    /**
     * Only the sign of a boundary's process is seen, so its variance is fixed. With few runs its likelihood has several
     * maxima, and short length scales are a common false one. So a second search then starts afresh.
     */
    private static KrigedProcess boundary(ModelForm form, Observations signs, List<Parameters> starts) {
        Model family = new Model(
                List.of(form.kernel()),
                Trend.CONSTANT,
                Estimation.PENALISED_REML,
                Optional.of(1.0),
                Optional.empty(),
                Optional.of(0.0));
        Stream<List<Parameters>> searches =
                starts.isEmpty() || signs.size() > Model.MANY_RUNS ? Stream.of(starts) : Stream.of(starts, List.of());
        return searches.map(from -> new ParameterSearch(family, form, signs)
                        .refine(from, from.isEmpty())
                        .process()
                        .main())
                .max(Comparator.comparingDouble(process ->
                        process.likelihood(Estimation.PENALISED_REML, false).value()))
                .orElseThrow();
    }

    private static Posterior joined(ModelForm form, PieceData data, List<KrigedProcess> processes) {
        return new Posterior(
                form.layout().isSmooth()
                        ? processes.get(0)
                        : new PiecewiseProcess(
                                data.pieces,
                                processes,
                                data.parts.stream().map(PieceData.Part::runs).toList(),
                                data.latent,
                                new MomentBlend(data.pieces)));
    }

    private Fitted fitted(ModelForm form, PieceData data, List<KrigedProcess> processes) {
        return new Fitted(
                joined(form, data, processes),
                processes.stream().map(KrigedProcess::parameters).toList(),
                IntStream.range(0, processes.size())
                        .mapToDouble(k -> logLikelihood(form, data.parts.get(k), processes.get(k)))
                        .sum());
    }

    /**
     * The restricted likelihood has a flat prior on the trend's constant. Forms with different numbers of processes can
     * be compared only if that prior is proper. So it is uniform over the output's spread, or for a boundary over three
     * standard deviations.
     */
    private double logLikelihood(ModelForm form, PieceData.Part part, KrigedProcess process) {
        boolean restricted = part.boundary() || model.estimation() != Estimation.ML;
        int terms = part.observations().scale().terms().size() / 2;
        double constant = (restricted
                        ? (1 + terms)
                                * (0.5 * Math.log(part.runs().length)
                                        + Math.log(part.boundary() ? 3 : observed.spread()))
                        : 0)
                + TermsCandidate.price(
                        part.observations().scale().terms(), observed.points().dimension());
        if (part.boundary()) {
            return process.likelihood(Estimation.PENALISED_REML, false).value() - constant;
        }
        Observations own = part.observations();
        IntToDoubleFunction logSlope = i -> form.warp().logSlope(observed.value(part.runs()[i]));
        // The Jacobian of the warp. The restricted likelihood has fewer contrasts than runs, and the Jacobian is
        // reduced to match, so that merely rescaling the output does not raise the likelihood. The probability of an
        // interval needs no Jacobian.
        double jacobian = Arrays.stream(own.where(i -> !own.isInterval(i)))
                        .mapToDouble(logSlope)
                        .sum()
                - (restricted ? process.system.trend.size() : 0)
                        * Arrays.stream(own.where(i -> !own.isOneSided(i)))
                                .mapToDouble(logSlope)
                                .average()
                                .orElse(0);
        return process.likelihood(model.estimation(), false).value() + jacobian - constant;
    }
}

package org.sonde.gp;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.gp.internal.candidate.Candidates;
import org.sonde.gp.internal.estimation.Estimator;
import org.sonde.gp.internal.estimation.HyperparameterSearch;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.kriging.UnderdeterminedException;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.selection.Candidate;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Fitter;
import org.sonde.gp.internal.selection.Focus;
import org.sonde.gp.internal.selection.OutputFitter;
import org.sonde.gp.internal.selection.SearchSpace;
import org.sonde.gp.internal.selection.Trial;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.law.Student;

/**
 * Makes the model of an output. It fits the {@link Model} as it is given, and then tries each named candidate that the
 * model's {@link Tuning} allows. The same arguments always give the same model.
 */
public final class ModelSelector {
    /** The size of a fully Bayesian model's ensemble. It is small because the goal is assessed once for each member. */
    private static final int MEMBERS = 12;

    private final Model model;

    public ModelSelector(Model model) {
        this.model = model;
    }

    /** The candidates' names, in the order in which they are tried. */
    public static List<String> candidates() {
        return Lists.map(Candidates.all(List.of()), Candidate::name);
    }

    /**
     * Searches for the likeliest model.
     *
     * @param values gives the values that matter, from a first fit that has no candidate
     * @param warmStart an earlier fit, to fewer runs
     * @param seed for the particles of a fully Bayesian model
     * @throws CannotFitException if the observations do not determine a model
     */
    public OutputModel select(
            Observations observations, Function<OutputModel, ValueRange> values, Optional<Fit> warmStart, Seed seed) {
        if (observations.runs.claims().random() && !model.equals(model.ofRandomOutput())) {
            return new ModelSelector(model.ofRandomOutput()).select(observations, values, warmStart, seed);
        }
        Dataset few = model.usable(observations.runs, Estimator.PARTIALS_TO_SEARCH);
        Posterior first = model.fit(new Observations(few), warmStart.map(Fit::parameters));
        Parameters parameters = first.prior().parameters();
        int kernel = model.kernels().indexOf(first.prior().kernel());
        List<Trial> found = model.select(
                first, values.apply(OutputModel.of(first, Student.NORMAL)), warmStart.flatMap(Fit::choice));
        List<ModelChoice> choices = Lists.map(found, trial -> ModelChoice.of(kernel, trial));
        List<Particle> particles = !isBayesian() || observations.isFlat()
                ? List.of()
                : new ParticleFilter(
                                model,
                                new Posterior(found.get(0).model().process()),
                                warmStart.map(Fit::particles).orElse(List.of()),
                                seed)
                        .particles();
        Fit fit = new Fit(
                parameters, particles, Optional.of(choices.get(0)), List.of(), choices.subList(1, choices.size()));
        // The sites of runs that are intervals depend a little on the path of the search, which no reader repeats.
        return few.rows() < observations.runs.rows()
                        || !few.claims().directions().isEmpty()
                        || found.stream()
                                .map(Trial::specification)
                                .anyMatch(each -> each.rounding().isPresent()
                                        || !each.layout().isSmooth())
                ? restore(observations, fit).orElseThrow()
                : assemble(Lists.map(found, Trial::model), fit);
    }

    /**
     * The model whose {@link OutputModel#fit} was recorded, with no search. Empty if the fit has no choice, or has a
     * candidate that is unknown or switched off.
     *
     * @param observations those that the model was selected for
     */
    public Optional<OutputModel> restore(Observations observations, Fit fit) {
        if (observations.runs.claims().random() && !model.equals(model.ofRandomOutput())) {
            return new ModelSelector(model.ofRandomOutput()).restore(observations, fit);
        }
        Dataset runs = model.usable(observations.runs, Estimator.MOST_PARTIALS);
        return fit.choice()
                .flatMap(choice -> restore(runs, choice))
                .map(chosen -> assemble(
                        Stream.concat(
                                        Stream.of(chosen),
                                        fit.rivals().stream().flatMap(rival -> restore(runs, rival).stream()))
                                .toList(),
                        fit));
    }

    private Optional<FittedModel> restore(Dataset runs, ModelChoice choice) {
        SearchSpace space = model.space(choice.kernel(), Focus.ALL);
        try {
            return model.isFixed()
                            && choice.candidates().isEmpty()
                            && runs.claims().directions().isEmpty()
                    ? Optional.of(FittedModel.plain(model.fit(new Observations(runs), Optional.empty()).process))
                    : new OutputFitter(space.estimator(), runs)
                            .restore(
                                    space.specification(choice.candidates()),
                                    choice.internal().parameters(),
                                    0)
                            .filter(any -> Lists.map(space.candidates(), Candidate::name)
                                    .containsAll(choice.candidates().keySet()))
                            .map(Fitter.Scored::model);
        } catch (UnderdeterminedException unusable) {
            return Optional.empty();
        }
    }

    /** How many models an {@linkplain OutputModel#ensemble ensemble} has. */
    public int ensembleSize() {
        return isBayesian() ? MEMBERS : 1;
    }

    private boolean isBayesian() {
        return model.estimation() == Estimation.BAYES && !model.isFixed();
    }

    /** The chosen model comes first, and then its rivals. An output with one value in every run has no particles. */
    private OutputModel assemble(List<FittedModel> found, Fit fit) {
        LatentProcess mode = found.get(0).process();
        List<OutputModel> members = List.of();
        if (isBayesian()) {
            HyperparameterSearch space = model.search(mode.system().prior.kernel(), mode.runs());
            members = fit.particles().isEmpty()
                    ? Collections.nCopies(MEMBERS, OutputModel.of(new Posterior(mode), Student.NORMAL))
                    : Lists.map(
                            ParticleFilter.posteriors(space, fit.particles(), MEMBERS),
                            each -> OutputModel.of(each, space.predictiveLaw()));
        }
        return new OutputModel(
                found.get(0),
                fit,
                members,
                found.stream()
                        .skip(1)
                        .map(rival -> new OutputModel(rival, fit, List.of(), List.of()))
                        .toList());
    }
}

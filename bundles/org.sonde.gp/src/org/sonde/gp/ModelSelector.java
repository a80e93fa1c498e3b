package org.sonde.gp;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.parallel.Parallel;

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
        return Candidate.ALL.stream().map(Candidate::name).toList();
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
        Posterior first = ParameterSearch.onAffordable(
                model, observations.expectingNoise(), some -> model.fit(some, warmStart.map(Fit::parameters)));
        Parameters parameters = first.prior().parameters();
        int kernel = model.kernels().indexOf(first.prior().kernel());
        if (isBayesian()) {
            List<Particle> particles = observations.isFlat()
                    ? List.of()
                    : new ParticleFilter(
                                    model, first, warmStart.map(Fit::particles).orElse(List.of()), seed)
                            .particles();
            return ensemble(
                    first, new Fit(parameters, particles, Optional.of(new ModelChoice(kernel, Map.of(), parameters))));
        }
        Selection.Trial best = Selection.run(
                model, first, values.apply(OutputModel.of(first, Student.NORMAL)), warmStart.flatMap(Fit::choice));
        List<Parameters> found = best.fitted().parameters();
        Fit fit = new Fit(
                parameters,
                List.of(),
                Optional.of(new ModelChoice(kernel, best.decisions(), found.get(0), found.subList(1, found.size()))));
        // The sites of runs that are intervals depend a little on the path of the search, which a reader does not
        // repeat.
        return best.form().rounding().isPresent() || !best.form().layout().isSmooth()
                ? restore(observations, fit).orElseThrow()
                : new OutputModel(best.posterior(), best.form(), Student.NORMAL, fit, List.of());
    }

    /**
     * The model whose {@link OutputModel#fit} was recorded, with no search. Empty if the fit has no choice, or has a
     * candidate that is unknown or switched off.
     *
     * @param observations those that the model was selected for
     */
    public Optional<OutputModel> restore(Observations observations, Fit fit) {
        return fit.choice()
                .filter(choice -> model.tuning()
                        .candidates()
                        .containsAll(choice.candidates().keySet()))
                .flatMap(choice -> {
                    ModelForm form =
                            Selection.form(model.kernels().get(choice.kernel()), choice.candidates(), model.tuning());
                    Optional<Posterior> restored =
                            model.isFixed() && choice.candidates().isEmpty()
                                    ? Optional.of(form.prior(model.trend(), choice.parameters())
                                            .given(observations.expectingNoise()))
                                    : new FormFitter(model, observations).restore(form, choice.ofEachProcess());
                    return restored.map(posterior -> isBayesian()
                            ? ensemble(posterior, fit)
                            : new OutputModel(posterior, form, Student.NORMAL, fit, List.of()));
                });
    }

    /** How many models an {@linkplain OutputModel#ensemble ensemble} has. */
    public int ensembleSize() {
        return isBayesian() ? MEMBERS : 1;
    }

    private boolean isBayesian() {
        return model.estimation() == Estimation.BAYES && !model.isFixed();
    }

    /** The members are particles, evenly spaced among all. An output with the same value in every run has no particles. */
    private OutputModel ensemble(Posterior mode, Fit fit) {
        ParameterSearch search =
                new ParameterSearch(model, ModelForm.of(mode.prior().kernel()), mode.observations());
        List<Particle> particles = fit.particles();
        List<OutputModel> members = particles.isEmpty()
                ? Collections.nCopies(MEMBERS, OutputModel.of(mode, Student.NORMAL))
                : Parallel.list(
                        MEMBERS,
                        k -> OutputModel.of(
                                search.posterior(particles
                                        .get(k * particles.size() / MEMBERS)
                                        .parameters()),
                                search.predictiveLaw()));
        return new OutputModel(mode, ModelForm.of(mode.prior().kernel()), Student.NORMAL, fit, members);
    }
}

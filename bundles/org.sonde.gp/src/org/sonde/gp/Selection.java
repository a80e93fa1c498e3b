package org.sonde.gp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sonde.gp.kernel.Kernel;

/** One search among the candidates, for one set of runs. It holds the best model so far, and each trial starts from that. */
final class Selection {
    /** A trial must usually raise the log-likelihood by this much, or it would often be accepted by chance. */
    static final double LEAST_GAIN = 1;

    private final Model model;
    private final Kernel firstKernel;
    private final Observations observations;
    private final ValueRange values;
    private Trial best;

    /**
     * A fitted model.
     *
     * @param decisions those of the candidates that it has, by name
     * @param logLikelihood of the output in its own units
     */
    record Trial(Map<String, List<Double>> decisions, ModelForm form, Posterior posterior, double logLikelihood) {}

    private Selection(Model model, Posterior first, ValueRange values) {
        this.model = model;
        this.values = values;
        firstKernel = first.prior().kernel();
        observations = first.observations();
        best = evaluate(Map.of(), ModelForm.of(firstKernel), first);
    }

    /** The likeliest model that the tuning allows, given the first fit. */
    static Trial run(Model model, Posterior first, ValueRange values) {
        Selection selection = new Selection(model, first, values);
        if (!first.observations().isFlat()) {
            selection.tryAll();
        }
        return selection.best;
    }

    /** The form that some decisions give. */
    static ModelForm form(Kernel first, Map<String, List<Double>> decisions, Tuning tuning) {
        ModelForm form = ModelForm.of(first);
        for (Candidate candidate : Candidate.ALL) {
            List<Double> decision = decisions.get(candidate.name());
            form = decision == null ? form : candidate.apply(form, decision, tuning);
        }
        return form;
    }

    private void tryAll() {
        int dimension = observations.points().dimension();
        List<Candidate> allowed = Candidate.ALL.stream()
                .filter(candidate -> tuning().candidates().contains(candidate.name())
                        && candidate.fewestRuns(dimension, values) <= observations.size())
                .toList();
        List<Candidate> onSubset =
                allowed.stream().filter(candidate -> !candidate.needsAllRuns()).toList();
        int enough = onSubset.stream()
                .mapToInt(candidate -> candidate.fewestRuns(dimension, values))
                .reduce(model.enoughRuns(dimension), Math::max);
        if (observations.size() <= enough) {
            onSubset.forEach(candidate -> candidate.tryOn(this));
        } else if (!onSubset.isEmpty()) {
            model.subset(observations, enough).ifPresent(subset -> tryBestOf(subset, onSubset));
        }
        allowed.stream().filter(Candidate::needsAllRuns).forEach(candidate -> candidate.tryOn(this));
    }

    /**
     * The time of a fit grows as the cube of the number of runs. So the candidates compete on a subset, and only the winner is
     * fitted to all.
     */
    private void tryBestOf(Observations subset, List<Candidate> candidates) {
        Selection smaller = new Selection(
                model,
                new ParameterSearch(model, best.form(), subset)
                        .refine(best.posterior().prior().parameters()),
                values);
        candidates.forEach(candidate -> candidate.tryOn(smaller));
        if (!smaller.best.decisions().isEmpty()) {
            keepIfBetter(
                    fit(smaller.best.decisions(), best.posterior().prior().parameters()),
                    KernelCandidate.LEAST_GAIN_OF_SMOOTHEST);
        }
    }

    /** The observations, in the output's own units. */
    Observations observations() {
        return observations;
    }

    ValueRange values() {
        return values;
    }

    Tuning tuning() {
        return model.tuning();
    }

    Trial best() {
        return best;
    }

    /** Fits the best model so far again, with one candidate's decision added or replaced. */
    Trial bestWith(String candidate, List<Double> decision) {
        Map<String, List<Double>> decisions = new HashMap<>(best.decisions());
        decisions.put(candidate, decision);
        return fit(decisions, best.posterior().prior().parameters());
    }

    Trial fit(Map<String, List<Double>> decisions, Parameters start) {
        ModelForm form = form(firstKernel, decisions, tuning());
        return evaluate(
                decisions,
                form,
                ParameterSearch.onAffordable(
                        model,
                        form.latent(observations),
                        some -> new ParameterSearch(model, form, some).refine(start)));
    }

    /** Returns whether the trial became the best. */
    boolean keepIfBetter(Trial trial, double leastGain) {
        boolean better = trial.logLikelihood() > best.logLikelihood() + leastGain;
        best = better ? trial : best;
        return better;
    }

    private Trial evaluate(Map<String, List<Double>> decisions, ModelForm form, Posterior posterior) {
        // The restricted likelihood has fewer contrasts than runs. The Jacobian is reduced to match, so that merely
        // rescaling the
        // output does not raise the likelihood.
        double share =
                model.estimation() == Estimation.ML ? 1 : posterior.degreesOfFreedom() / (double) observations.size();
        return new Trial(
                decisions,
                form,
                posterior,
                posterior.likelihood(model.estimation()).value() + share * form.logJacobian(observations));
    }
}

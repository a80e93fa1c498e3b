package org.sonde.gp.internal.selection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sonde.gp.internal.estimation.Estimator;

/**
 * The models among which a {@link Selection} searches.
 *
 * @param plain the model that has no candidate
 * @param candidates those that are switched on, in the order in which they are tried and applied
 */
public record SearchSpace(Specification plain, Estimator estimator, List<Candidate> candidates) {
    /** The specification that some decisions give. */
    public Specification specification(Map<String, List<Double>> decisions) {
        Specification specification = plain;
        for (Candidate candidate : candidates) {
            List<Double> decision = decisions.get(candidate.name());
            specification = decision == null ? specification : candidate.apply(specification, decision);
        }
        return specification;
    }

    Trial trial(Map<String, List<Double>> decisions, Fitter.Scored fitted) {
        double price = 0;
        for (Candidate candidate : candidates) {
            List<Double> decision = decisions.get(candidate.name());
            price += decision == null ? 0 : candidate.price(decision, fitted.model());
        }
        return new Trial(decisions, fitted.model(), fitted.logLikelihood(), price);
    }

    /** A new map with those decisions that belong to some stages. */
    public Map<String, List<Double>> of(Map<String, List<Double>> decisions, Candidate.Stage... stages) {
        Map<String, List<Double>> kept = new HashMap<>(decisions);
        kept.keySet()
                .retainAll(candidates.stream()
                        .filter(each -> List.of(stages).contains(each.stage()))
                        .map(Candidate::name)
                        .toList());
        return kept;
    }

    /** The decisions, changed to the {@linkplain Candidate#usual usual} ones. */
    public Map<String, List<Double>> withUsual(Map<String, List<Double>> decisions) {
        Map<String, List<Double>> changed = new HashMap<>(decisions);
        candidates.forEach(each -> each.usual().ifPresent(decision -> changed.put(each.name(), decision)));
        return changed;
    }
}

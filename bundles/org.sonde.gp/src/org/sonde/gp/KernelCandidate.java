package org.sonde.gp;

import java.util.List;
import java.util.Map;

/** A smoother or a rougher kernel. The decision is its index in {@link Tuning#kernels}. */
final class KernelCandidate implements Candidate {
    static final String NAME = "kernel";

    /**
     * The smoothest kernel is taken even if it is a little less likely. Kinks far from a limit lower its likelihood, and it
     * still predicts better near the limit.
     */
    static final double LEAST_GAIN_OF_SMOOTHEST = -3;

    @Override
    public String name() {
        return NAME;
    }

    /** The decisions of a model that has only the smoothest kernel that is allowed. */
    static Map<String, List<Double>> smoothest(Tuning tuning) {
        return tuning.candidates().contains(NAME) && !tuning.kernels().isEmpty()
                ? Map.of(NAME, List.of(0.0))
                : Map.of();
    }

    @Override
    public void tryOn(Selection selection) {
        for (int index = 0; index < selection.tuning().kernels().size(); index++) {
            if (selection.keepIfBetter(
                    selection.bestWith(NAME, List.of((double) index)),
                    index == 0 ? LEAST_GAIN_OF_SMOOTHEST : Selection.LEAST_GAIN)) {
                return;
            }
        }
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        return form.with(tuning.kernels().get(decision.get(0).intValue()));
    }

    @Override
    public String describe(List<Double> decision, OutputModel chosen, List<String> inputs) {
        return (decision.get(0) == 0 ? "A smoother" : "A rougher") + " kernel than the first is used: "
                + chosen.latent().prior().kernel() + ".";
    }
}

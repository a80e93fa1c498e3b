package org.sonde.gp.internal.candidate;

import java.util.List;
import java.util.Optional;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.kernel.Kernel;

/** A smoother or a rougher kernel. The decision is its index among the kernels, of which the first is the smoothest. */
final class KernelCandidate extends NamedCandidate {
    /** Kinks far from a limit lower the smoothest kernel's likelihood, and it still predicts better near the limit. */
    private static final double PRICE_OF_SMOOTHEST = -3;

    private final List<Kernel> kernels;

    KernelCandidate(List<Kernel> kernels) {
        super("kernel", Stage.PROCESS, 1);
        this.kernels = kernels;
    }

    @Override
    public Optional<List<Double>> usual() {
        return Optional.of(List.of(0.0)).filter(any -> !kernels.isEmpty());
    }

    @Override
    public void tryOn(Selection selection) {
        for (int index = 0;
                index < kernels.size() && !selection.best().decisions().containsKey(name());
                index++) {
            offer(selection, List.of((double) index));
        }
    }

    @Override
    public double price(List<Double> decision, FittedModel model) {
        return decision.get(0) == 0 ? PRICE_OF_SMOOTHEST : super.price(decision, model);
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        return specification.with(
                specification.prior().with(kernels.get(decision.get(0).intValue())));
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        return (decision.get(0) == 0 ? "A smoother" : "A rougher") + " kernel than the first is used: "
                + chosen.specification().prior().kernel() + ".";
    }
}

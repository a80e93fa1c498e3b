package org.sonde.gp.internal.kriging;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.sonde.options.code.Term;

/**
 * The normal law of a process at the point of an exported model.
 *
 * @param covariances with each point of a law from the same process
 */
public record WrittenLaw(Term mean, Term variance, Function<JointNormal, Term> covariances) {
    public Term sd() {
        return variance.apply("sqrt").named("latent_sd");
    }

    /** For each z, the quantile whose level is Φ(z). */
    public DoubleFunction<Term> quantiles() {
        Term sd = sd();
        return z -> z == 0 ? mean : Term.call(z > 0 ? "+" : "-", mean, sd.times(Math.abs(z)));
    }
}

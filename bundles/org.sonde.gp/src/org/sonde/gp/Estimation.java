package org.sonde.gp;

/** What a fit maximises. */
public enum Estimation {
    /** The likelihood, with the trend at its best value. */
    ML,
    /** The likelihood of the contrasts that the trend cannot explain (Patterson and Thompson, 1971). */
    REML,
    /** REML plus a log-normal prior on each length scale, which keeps a fit to few runs away from extremes. */
    PENALISED_REML,

    /**
     * Fully Bayesian: the penalised REML objective is a posterior density, which a {@link ParticleFilter} samples. A
     * single fit takes its mode.
     */
    BAYES
}

package org.sonde.gp.internal.kriging;

import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.TruncatedNormal;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * Conditions a process on values and derivatives that are only known to lie in intervals (Minka, 2001; Rasmussen and
 * Williams, 2006, §3.6). Each such row is replaced by a site: a value with a noise, which gives the posterior at that
 * run the right mean and variance. The sites are kept from one call to the next, so a search over hyperparameters needs
 * few sweeps. Not for use by two threads.
 */
public final class ExpectationPropagation {
    /** A site's variance is at most this many times its cavity's, which rounding would otherwise hide. */
    private static final double WEAKEST = 1e4;

    /** A sweep has settled if it moves no mean by more than this many standard deviations. */
    private static final double SETTLED = 0.03;

    private static final int SWEEPS_PER_FACTORISATION = 5;
    private static final int MOST_FACTORISATIONS = 8;

    private final Dataset observations;
    private final int[] sites;

    /** One for each row. Those of an exact row never change. */
    private final double[] values;

    private final double[] siteVariances;

    public ExpectationPropagation(Dataset observations) {
        this.observations = observations;
        sites = Ranks.where(observations.rows(), observations::isInterval);
        values = Rows.of(observations.rows(), observations::value);
        siteVariances = new double[values.length];
        double spread = observations.spread() > 0 ? observations.spread() : 1;
        for (int run : sites) {
            double width =
                    observations.isOneSided(run) ? 3 * spread : observations.upper(run) - observations.lower(run);
            siteVariances[run] = width * width / 12;
        }
    }

    public KrigedProcess condition(GaussianProcess prior, Hyperparameters parameters, double leastNugget) {
        if (sites.length == 0) {
            return new KrigedProcess(KrigingSystem.of(prior, parameters, observations, leastNugget));
        }
        for (int round = 1; ; round++) {
            Dataset replaced = observations.withRows(values, siteVariances);
            KrigingSystem system =
                    KrigingSystem.of(prior, parameters, replaced, Math.max(leastNugget, KrigingSystem.LEAST_NUGGET));
            Sweeps sweeps = new Sweeps(system);
            double correction = sweeps.logCorrection();
            if (sweeps.sweep() < SETTLED || round == MOST_FACTORISATIONS) {
                return new KrigedProcess(system, observations, correction);
            }
            int made = 1;
            while (made < SWEEPS_PER_FACTORISATION && sweeps.sweep() >= 0.5 * SETTLED) {
                made++;
            }
        }
    }

    /** The prediction of a site's run from all the other runs, and what its interval makes of that prediction. */
    private record Cavity(double mean, double variance, TruncatedNormal tilted) {}

    /**
     * Updates the sites in turn. It works on the sites' block of the precision of the contrasts, which gives every
     * cavity (Dubrule, 1983), and which changes by one rank with each site.
     */
    private final class Sweeps {
        private final double[][] precision = new double[sites.length][sites.length];
        private final double[] dual = new double[sites.length];
        private final double leastVariance;

        Sweeps(KrigingSystem system) {
            double variance = system.parameters.variance();
            leastVariance = 0.5 * system.nugget * variance;
            double[][] all = system.contrastPrecision();
            double[] weights = system.dualWeights();
            for (int k = 0; k < sites.length; k++) {
                dual[k] = weights[sites[k]] / variance;
                for (int l = 0; l <= k; l++) {
                    precision[k][l] = all[sites[k]][sites[l]] / variance;
                    precision[l][k] = precision[k][l];
                }
            }
        }

        private Cavity cavity(int k) {
            int run = sites[k];
            double total = 1 / precision[k][k];
            double variance =
                    Math.max(total - siteVariances[run], Math.max(leastVariance, 1e-3 / WEAKEST * siteVariances[run]));
            double mean = values[run] - dual[k] * total;
            double sd = Math.sqrt(variance);
            return new Cavity(
                    mean,
                    variance,
                    TruncatedNormal.between(
                            (observations.lower(run) - mean) / sd, (observations.upper(run) - mean) / sd));
        }

        /** The log-likelihood of the intervals, minus that of the sites. */
        double logCorrection() {
            double sum = 0;
            for (int k = 0; k < sites.length; k++) {
                Cavity cavity = cavity(k);
                double sd = Math.sqrt(cavity.variance + siteVariances[sites[k]]);
                sum += cavity.tilted.logMass()
                        + Math.log(sd)
                        - TruncatedNormal.logDensity((values[sites[k]] - cavity.mean) / sd);
            }
            return sum;
        }

        /** Returns the greatest change. */
        double sweep() {
            double greatest = 0;
            for (int k = 0; k < sites.length; k++) {
                greatest = Math.max(greatest, update(k));
            }
            return greatest;
        }

        private double update(int k) {
            int run = sites[k];
            Cavity cavity = cavity(k);
            double old = siteVariances[run];
            double sd = Math.sqrt(cavity.variance);
            double oldShare = old / (cavity.variance + old);
            double share = Math.min(cavity.tilted.variance(), 1 - 1 / WEAKEST);
            double change = Math.abs(cavity.tilted.mean() - (values[run] - cavity.mean) * (1 - oldShare) / sd)
                            / Math.sqrt(Math.max(share, oldShare))
                    + 0.5 * Math.abs(Math.log(share / oldShare));
            if (!Double.isFinite(change) || !(precision[k][k] > 0)) {
                return 0;
            }
            double wanted = cavity.variance * share / (1 - share);
            // This is the costly step, and most sites are far from their bounds and hardly change.
            if (Math.abs(Math.log(share / oldShare)) > 0.1 * SETTLED || old > 10 * wanted) {
                double[] column = precision[k].clone();
                double factor = (old - wanted) * (cavity.variance + old) / (cavity.variance + wanted);
                Rows.addScaled(dual, factor * dual[k], column);
                for (int l = 0; l < column.length; l++) {
                    Rows.addScaled(precision[l], factor * column[l], column);
                }
                siteVariances[run] = wanted;
            }
            double value = cavity.mean + cavity.tilted.mean() * (cavity.variance + siteVariances[run]) / sd;
            Rows.addScaled(dual, value - values[run], precision[k]);
            values[run] = value;
            return change;
        }
    }
}

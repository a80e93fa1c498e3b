package org.sonde.criteria.calibration.internal;

import java.util.Arrays;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/** What is asked of the ratios J(θ, u) / J*(u) at one θ. Its loss is the answer, signed so that lower is better. */
sealed interface Question {
    /** The loss for equally likely ratios. The array may be reordered. */
    double loss(double[] ratios);

    /** The estimate for a loss. */
    double answer(double loss);

    /** The factor α that goes with a loss. */
    double factor(double loss);

    /** What the tolerance is a share of. */
    double scale(double loss);

    String quantity(String cost);

    /** The least factor α that holds with a probability. */
    record AtLevel(double level) implements Question {
        @Override
        public double loss(double[] ratios) {
            Arrays.sort(ratios);
            return Ranks.quantile(ratios, level);
        }

        @Override
        public double answer(double loss) {
            return Math.max(1, loss);
        }

        @Override
        public double factor(double loss) {
            return answer(loss);
        }

        @Override
        public double scale(double loss) {
            return answer(loss);
        }

        @Override
        public String quantity(String cost) {
            return "Factor of the best attainable that " + cost + " stays within, with probability "
                    + Decimals.exact(level);
        }
    }

    /** The probability Γ with which a factor holds. */
    record AtFactor(double alpha) implements Question {
        @Override
        public double loss(double[] ratios) {
            int within = 0;
            double sum = 0;
            for (double ratio : ratios) {
                within += ratio <= alpha ? 1 : 0;
                sum += 1 / Math.max(1, ratio);
            }
            // A count is piecewise constant in θ. The second term, far smaller than one scenario, gives the search a
            // slope and breaks ties.
            return -(within + 1e-6 * (sum / ratios.length - 1)) / ratios.length;
        }

        @Override
        public double answer(double loss) {
            return Math.max(0, Math.min(1, Math.rint(-1e7 * loss) / 1e7));
        }

        @Override
        public double factor(double loss) {
            return alpha;
        }

        @Override
        public double scale(double loss) {
            return 1;
        }

        @Override
        public String quantity(String cost) {
            return "Probability that " + cost + " stays within " + Decimals.exact(alpha) + " times the best attainable";
        }
    }
}

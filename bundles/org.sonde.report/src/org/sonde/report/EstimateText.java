package org.sonde.report;

import org.sonde.design.goal.Estimate;
import org.sonde.options.Decimals;

/** An estimate with three digits, or as many more as it takes to tell the ends of its interval apart. */
public record EstimateText(Estimate estimate) {
    private static final int FEWEST_DIGITS = 3;
    private static final int MOST_DIGITS = 10;

    public String value() {
        return round(estimate.value());
    }

    public String interval() {
        return round(estimate.lower()) + " to " + round(estimate.upper());
    }

    private String round(double number) {
        double needed = Math.ceil(Math.log10(Math.abs(estimate.value()) / (estimate.upper() - estimate.lower()))) + 1;
        return Decimals.rounded(number, needed > FEWEST_DIGITS && needed <= MOST_DIGITS ? (int) needed : FEWEST_DIGITS);
    }
}

package org.sonde.report;

import org.sonde.design.goal.Estimate;
import org.sonde.options.text.Decimals;

/** An estimate, rounded to its significant digits. */
public record EstimateText(Estimate estimate) {

    public String value() {
        return round(estimate.value());
    }

    public String interval() {
        return round(estimate.lower()) + " to " + round(estimate.upper());
    }

    private String round(double number) {
        return Decimals.rounded(number, estimate.digits());
    }
}

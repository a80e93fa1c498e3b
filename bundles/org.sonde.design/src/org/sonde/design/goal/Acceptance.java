package org.sonde.design.goal;

import org.sonde.numerics.special.Normal;
import org.sonde.options.text.Decimals;

/** The greatest probability that the user accepts. */
public record Acceptance(double probability) {
    /** The whole 95% interval must lie on one side. */
    public Verdict verdict(Estimate answer) {
        if (answer.upper() <= probability) {
            return Verdict.MET;
        }
        return answer.lower() > probability ? Verdict.NOT_MET : Verdict.UNDECIDED;
    }

    /** Such as "7.23e-5 (reliability index 3.8)". */
    public String describe() {
        return Decimals.atMost(probability, 3) + " (reliability index "
                + Decimals.atMost(-Normal.quantile(probability), 3) + ")";
    }
}

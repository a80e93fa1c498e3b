package org.sonde.gp.internal.selection;

/** The values of an output that matter to a goal. The ends are infinite if all do. */
public record Focus(double low, double high) {

    public static final Focus ALL = new Focus(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public double middle() {
        return 0.5 * (low + high);
    }

    public boolean isBounded() {
        return Double.isFinite(high - low);
    }

    /** Whether it lies between two different finite values, as it does for an objective or for two limits. */
    public boolean isBand() {
        return isBounded() && low < high;
    }
}

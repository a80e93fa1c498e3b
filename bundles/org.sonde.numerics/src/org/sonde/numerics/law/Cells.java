package org.sonde.numerics.law;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Probability that is spread evenly over cells: a histogram. Where each cell is a single point, the law is discrete.
 */
final class Cells implements Distribution {
    private final double[] from;
    private final double[] to;

    /**
     * The probability of the cells before each, and of those from each on. Both have one more entry than there are
     * cells.
     */
    private final double[] before;

    private final double[] onwards;

    /** The cells are in rising order. Their weights need not sum to 1; those of weight 0 are left out. */
    Cells(double[] from, double[] to, double[] weights) {
        int[] kept =
                IntStream.range(0, weights.length).filter(k -> weights[k] > 0).toArray();
        this.from = Arrays.stream(kept).mapToDouble(k -> from[k]).toArray();
        this.to = Arrays.stream(kept).mapToDouble(k -> to[k]).toArray();
        double total = Arrays.stream(weights).sum();
        before = new double[kept.length + 1];
        onwards = new double[kept.length + 1];
        for (int k = 0; k < kept.length; k++) {
            before[k + 1] = before[k] + weights[kept[k]] / total;
            onwards[kept.length - 1 - k] = onwards[kept.length - k] + weights[kept[kept.length - 1 - k]] / total;
        }
    }

    @Override
    public boolean isDiscrete() {
        return from[0] == to[0];
    }

    @Override
    public double atom(double x) {
        return isDiscrete() ? density(x) : 0;
    }

    @Override
    public double lower() {
        return from[0];
    }

    @Override
    public double upper() {
        return to[to.length - 1];
    }

    /** The last cell that starts at x or below it; −1 if there is none. */
    private int cell(double x) {
        int found = Arrays.binarySearch(from, x + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    private double mass(int cell) {
        return before[cell] < 0.5 ? before[cell + 1] - before[cell] : onwards[cell] - onwards[cell + 1];
    }

    private double shareBelow(int cell, double x) {
        return x >= to[cell] ? 1 : (x - from[cell]) / (to[cell] - from[cell]);
    }

    /** For a discrete law, the probability of the value. */
    @Override
    public double density(double x) {
        int cell = cell(x);
        return cell < 0 || x > to[cell] ? 0 : mass(cell) / (isDiscrete() ? 1 : to[cell] - from[cell]);
    }

    @Override
    public double cdf(double x) {
        int cell = cell(x);
        return cell < 0 ? 0 : before[cell] + shareBelow(cell, x) * mass(cell);
    }

    @Override
    public double survival(double x) {
        int cell = cell(x);
        return cell < 0 ? 1 : onwards[cell + 1] + (1 - shareBelow(cell, x)) * mass(cell);
    }

    @Override
    public double quantile(double p) {
        int cell = 0;
        while (cell < from.length - 1 && before[cell + 1] < p) {
            cell++;
        }
        return from[cell] + (to[cell] - from[cell]) * Math.min(1, (p - before[cell]) / mass(cell));
    }

    @Override
    public double upperQuantile(double q) {
        int cell = from.length - 1;
        while (cell > 0 && onwards[cell] <= q) {
            cell--;
        }
        return to[cell] - (to[cell] - from[cell]) * Math.min(1, (q - onwards[cell + 1]) / mass(cell));
    }
}

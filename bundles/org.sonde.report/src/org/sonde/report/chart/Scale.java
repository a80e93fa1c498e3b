package org.sonde.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.sonde.numerics.special.Normal;
import org.sonde.options.text.Decimals;

/** Places values between two positions, and finds round values to mark. */
record Scale(Chart.Spacing spacing, double least, double most, double from, double to) {
    /** A scale that holds the finite values, with a margin that is a fraction of their range. */
    static Scale holding(DoubleStream values, Chart.Spacing spacing, double margin) {
        DoubleSummaryStatistics all = values.map(
                        value -> spacing == Chart.Spacing.LOGARITHMIC ? Math.log10(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = all.getCount() == 0 ? 0 : all.getMin();
        double most = all.getCount() == 0 ? 1 : all.getMax();
        double size = Math.max(Math.abs(least), Math.abs(most));
        double room = most - least > 1e-13 * size
                ? margin * (most - least)
                : size == 0 || spacing != Chart.Spacing.LINEAR ? 1 : 0.1 * size;
        return new Scale(spacing, least - room, most + room, 0, 1);
    }

    Scale between(double start, double end) {
        return new Scale(spacing, least, most, start, end);
    }

    /** The position of a value. One that is off the scale goes to its edge. */
    double position(double value) {
        double fraction = ((spacing == Chart.Spacing.LOGARITHMIC ? Math.log10(value) : value) - least) / (most - least);
        return from + (to - from) * (fraction > 0 ? Math.min(1, fraction) : 0);
    }

    /** The inverse of {@link #position}. */
    double value(double position) {
        double value = least + (most - least) * Math.max(0, Math.min(1, (position - from) / (to - from)));
        return spacing == Chart.Spacing.LOGARITHMIC ? Math.pow(10, value) : value;
    }

    /** Round values with their labels. Their number is roughly {@code wanted} or less. */
    Map<Double, String> ticks(double wanted) {
        if (spacing != Chart.Spacing.LOGARITHMIC) {
            return spacing == Chart.Spacing.PROBABILITY ? probabilityTicks(wanted) : evenTicks(least, most, wanted);
        }
        Map<Double, String> ticks = new LinkedHashMap<>();
        int stride = (int) Math.ceil((most - least) / Math.max(2, wanted));
        for (int power = (int) Math.floor(least); power <= most; power++) {
            for (int digit : 3 * (most - least) <= wanted + 1 ? new int[] {1, 2, 5} : new int[] {1}) {
                double value = Double.parseDouble(digit + "e" + power);
                if (power % stride == 0 && Math.log10(value) >= least && Math.log10(value) <= most) {
                    ticks.put(value, Decimals.exact(value));
                }
            }
        }
        return ticks.size() >= 2 ? ticks : evenTicks(Math.pow(10, least), Math.pow(10, most), wanted);
    }

    /** The median, and powers of ten from either end. Those that would be too close to the last are left out. */
    private Map<Double, String> probabilityTicks(double wanted) {
        Map<Double, String> ticks = new TreeMap<>(Map.of(0.0, "0.5"));
        double last = 0;
        for (int power = 1; power < 16; power++) {
            BigDecimal tail = BigDecimal.ONE.movePointLeft(power);
            double score = -Normal.quantile(tail.doubleValue());
            if (score - last > 0.6 * (most - least) / Math.max(2, wanted)) {
                ticks.put(-score, power > 3 ? "1e-" + power : tail.toPlainString());
                ticks.put(
                        score,
                        power > 4
                                ? "1-1e-" + power
                                : BigDecimal.ONE.subtract(tail).toPlainString());
                last = score;
            }
        }
        ticks.keySet().removeIf(score -> score < least || score > most);
        return ticks;
    }

    private Map<Double, String> evenTicks(double low, double high, double wanted) {
        double rough = Math.max((high - low) / Math.max(3, wanted), spacing == Chart.Spacing.COUNT ? 1 : 0);
        int power = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2.2 ? 2 : leading <= 5.5 ? 5 : 10)
                .scaleByPowerOfTen(power);
        Map<Double, String> ticks = new LinkedHashMap<>();
        for (BigDecimal tick = BigDecimal.valueOf(low)
                        .divide(step, 0, RoundingMode.CEILING)
                        .multiply(step);
                tick.doubleValue() <= high;
                tick = tick.add(step)) {
            ticks.put(tick.doubleValue(), Decimals.exact(tick.doubleValue()));
        }
        // One tick alone gives no scale.
        return ticks.size() < 2 && wanted < 6 ? evenTicks(low, high, 6) : ticks;
    }
}

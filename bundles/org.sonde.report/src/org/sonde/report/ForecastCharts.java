package org.sonde.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sonde.design.Output;
import org.sonde.design.verification.Forecast;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Palette;

/**
 * Charts of how runs were predicted before they were made. The forecasts are by the run's number, and there is at least
 * one.
 */
final class ForecastCharts {
    /** A greater error is drawn at this one, so that it cannot flatten the rest. */
    private static final double GREATEST_ERROR = 3;

    private ForecastCharts() {}

    static Chart againstObserved(Output output, SortedMap<Integer, Forecast> forecasts) {
        DoubleSummaryStatistics observed =
                forecasts.values().stream().mapToDouble(Forecast::observed).summaryStatistics();
        double[] ends = {observed.getMin(), observed.getMax()};
        List<Chart.Layer> layers = new ArrayList<>(List.of(new Chart.Line("Perfect", ends, ends, Palette.INK, true)));
        layers.addAll(dots(forecasts, entry -> entry.getValue().observed(), Forecast::predicted));
        return new Chart(
                "Each run's " + output.name() + ", predicted beforehand",
                "",
                Chart.Axis.linear(Output.withUnit("Observed", output.unit())),
                Chart.Axis.linear(Output.withUnit("Predicted", output.unit())),
                layers);
    }

    static Chart errors(Output output, SortedMap<Integer, Forecast> forecasts) {
        double[] ends = {forecasts.firstKey() - 0.5, forecasts.lastKey() + 0.5};
        List<Chart.Layer> layers = new ArrayList<>(List.of(
                new Chart.Band("Expected range", ends, new double[] {-1, -1}, new double[] {1, 1}, Palette.PALE_BLUE)));
        layers.addAll(dots(forecasts, entry -> entry.getKey(), ForecastCharts::error));
        return new Chart(
                "Error of the predicted " + output.name() + ", run by run",
                "",
                new Chart.Axis("Run", Chart.Spacing.COUNT),
                Chart.Axis.linear("Error (cut off at ±3)"),
                layers);
    }

    /** 1 and −1 are the ends of the expected range. */
    private static double error(Forecast forecast) {
        double error = forecast.observed() - forecast.predicted();
        double reach = Math.abs((error > 0 ? forecast.high() : forecast.low()) - forecast.predicted());
        return error == 0 ? 0 : Math.signum(error) * Math.min(GREATEST_ERROR, Math.abs(error) / reach);
    }

    private static List<Chart.Layer> dots(
            SortedMap<Integer, Forecast> forecasts,
            ToDoubleFunction<Map.Entry<Integer, Forecast>> across,
            ToDoubleFunction<Forecast> up) {
        return Stream.of(true, false)
                .<Chart.Layer>map(met -> {
                    List<Map.Entry<Integer, Forecast>> own = forecasts.entrySet().stream()
                            .filter(entry -> entry.getValue().isMet() == met)
                            .toList();
                    return new Chart.Dots(
                            met ? "As expected" : "Not as expected",
                            own.stream().mapToDouble(across).toArray(),
                            own.stream()
                                    .map(Map.Entry::getValue)
                                    .mapToDouble(up)
                                    .toArray(),
                            met ? Palette.BLUE : Palette.VERMILION,
                            met ? Chart.Marker.CIRCLE : Chart.Marker.TRIANGLE);
                })
                .toList();
    }
}

package org.sonde.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Output;
import org.sonde.design.goal.Derived;
import org.sonde.design.verification.Forecast;
import org.sonde.options.text.Decimals;
import org.sonde.study.run.Snapshot;

/** Why the answer may be trusted: how it settled, and how well the model predicts. */
record EvidenceSection(Review review, Snapshot snapshot) {
    /** For further outputs, the forecasts would take long and say little more. */
    private static final int MOST_FORECAST = 4;

    /** Of the runs that were not as expected, at most the last so many are listed. */
    private static final int MOST_LISTED = 20;

    void addTo(Html html) {
        if (review.result().history().isEmpty() && review.models().isEmpty()) {
            return;
        }
        List<Integer> outputs = review.mainOutputs().stream()
                .filter(output -> output < review.models().size()
                        && !review.models().get(output).isKnown())
                .toList();
        Map<Integer, SortedMap<Integer, Forecast>> forecasts = new LinkedHashMap<>();
        IntStream derived = IntStream.range(0, derived().size())
                .map(k -> k + review.study().variables().outputs().size());
        Stream.concat(derived.boxed(), outputs.stream())
                .limit(MOST_FORECAST)
                .forEach(output -> forecasts.put(output, snapshot.forecasts(output)));
        forecasts.values().removeIf(Map::isEmpty);

        html.element("h2", "Evidence").markup("<div class=\"figures\">");
        if (!review.result().history().isEmpty()) {
            html.figure(
                    StudyCharts.convergence(
                            review.result().quantity(), review.result().history()),
                    "The answer after each run. It has settled when the line is level and the band is narrow.");
        }
        outputs.forEach(
                output -> html.figure(
                        StudyCharts.leaveOneOut(review, output),
                        "Each run is left out in turn, and predicted by the final model. Dots near the line mean that it predicts well."));
        forecasts.forEach(
                (output, each) -> html.figure(
                                ForecastCharts.againstObserved(named(output), each),
                                "Each run after the first ones, against what the model predicted before that run was made.")
                        .figure(
                                ForecastCharts.errors(named(output), each),
                                "The same errors, as shares of the range that the model expected. Early misses are usual. Late ones mean that it is too sure."));
        html.markup("</div>\n");
        forecasts.forEach((output, each) -> misses(html, named(output), each));
    }

    private Output named(int output) {
        List<Output> outputs = review.study().variables().outputs();
        return output < outputs.size()
                ? outputs.get(output)
                : new Output(derived().get(output - outputs.size()).name(), "");
    }

    private List<Derived> derived() {
        return review.study().plan().goal().derived();
    }

    private static void misses(Html html, Output output, SortedMap<Integer, Forecast> forecasts) {
        List<List<String>> rows = forecasts.entrySet().stream()
                .filter(entry -> !entry.getValue().isMet())
                .map(entry -> Stream.concat(
                                Stream.of(entry.getKey().toString()),
                                Stream.of(
                                                entry.getValue().predicted(),
                                                entry.getValue().low(),
                                                entry.getValue().high(),
                                                entry.getValue().observed())
                                        .map(value -> Decimals.rounded(value, 4)))
                        .toList())
                .toList();
        html.element("h3", "How well " + output.name() + " was predicted before each run");
        String count = (forecasts.size() - rows.size()) + " of " + forecasts.size()
                + " runs came out within the expected range, which is " + Forecast.RANGE + ".";
        if (rows.isEmpty()) {
            html.element("p", count);
            return;
        }
        html.lead(count + (rows.size() > MOST_LISTED ? " These are the last of the others." : " These are the others."))
                .table(
                        List.of(
                                "Run",
                                Output.withUnit("Predicted", output.unit()),
                                "Expected from",
                                "Expected to",
                                Output.withUnit("Observed", output.unit())),
                        rows.subList(Math.max(0, rows.size() - MOST_LISTED), rows.size()),
                        column -> true);
    }
}

package org.sonde.cli.tests;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import org.sonde.numerics.sampling.Moments;

/**
 * How far a study's posterior is from the exact one. Each is the largest over the parameters, or over the modes.
 *
 * @param mean in units of the exact standard deviation
 * @param deviation as a share of it
 * @param weight of a mode
 * @param modes how many the study reports
 */
record PosteriorError(Answer answer, double mean, double deviation, double weight, int modes) {
    static PosteriorError of(Experiment experiment, Answer answer, List<double[]> exact) {
        double mean = 0;
        double deviation = 0;
        for (String name : experiment.names()) {
            int index = experiment.names().indexOf(name);
            double[] values = exact.stream().mapToDouble(point -> point[index]).toArray();
            JsonNode found = answer.json().get("posterior").get(name);
            mean = Math.max(
                    mean, Math.abs(found.get("mean").asDouble() - Moments.mean(values)) / Moments.deviation(values));
            deviation = Math.max(deviation, Math.abs(found.get("sd").asDouble() / Moments.deviation(values) - 1));
        }
        List<JsonNode> explanations =
                answer.json().at("/details/explanations").valueStream().toList();
        double first = explanations.isEmpty()
                ? isInFirstMode(experiment, answer.json().get("best"))
                : explanations.stream()
                        .mapToDouble(each -> isInFirstMode(experiment, each)
                                * each.get("weight").asDouble())
                        .sum();
        double weight = exact.stream()
                        .filter(point -> experiment.modeOf().applyAsInt(point) == 0)
                        .count()
                / (double) exact.size();
        return new PosteriorError(answer, mean, deviation, Math.abs(first - weight), Math.max(1, explanations.size()));
    }

    private static double isInFirstMode(Experiment experiment, JsonNode design) {
        return experiment
                                .modeOf()
                                .applyAsInt(experiment.names().stream()
                                        .mapToDouble(name ->
                                                design.get("inputs").get(name).asDouble())
                                        .toArray())
                        == 0
                ? 1
                : 0;
    }

    boolean agrees() {
        return answer.converged() && mean <= 0.2 && deviation <= 0.2 && weight <= 0.1;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d runs, mean %.2f, deviation %.2f, weight %.2f, %d modes: %s",
                answer.runs(),
                mean,
                deviation,
                weight,
                modes,
                answer.warnings());
    }
}

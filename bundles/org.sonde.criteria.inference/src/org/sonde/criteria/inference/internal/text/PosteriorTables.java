package org.sonde.criteria.inference.internal.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.Input;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;

/** A posterior as tables, and as the keys of the result. */
public record PosteriorTables(InputPosterior posterior) {
    private List<Integer> varying(boolean choices) {
        return Arrays.stream(posterior.misfit().varying())
                .filter(j -> input(j).choices().isEmpty() != choices)
                .boxed()
                .toList();
    }

    private Input input(int index) {
        return posterior.space().inputs().get(index);
    }

    private static Detail.Column number(String key, String label) {
        return Detail.Column.of(key, label, Detail.Kind.NUMBER);
    }

    /** {@code judged} is whether the model is good enough to tell modes apart. */
    public List<Detail> details(boolean judged) {
        return Stream.of(
                        Stream.of(parameters(), choices()),
                        Stream.of(this)
                                .filter(any -> judged && posterior.modes().size() > 1)
                                .map(PosteriorTables::explanations),
                        Stream.of(fit()))
                .flatMap(Function.identity())
                .filter(detail -> !detail.rows().isEmpty())
                .toList();
    }

    private Detail parameters() {
        return new Detail(
                "parameters",
                "Parameters",
                "The posterior of each input, given the measurements. It includes the error of Sonde's model of the solver.",
                List.of(
                        Detail.Column.of("input", "Input", Detail.Kind.TEXT),
                        Detail.Column.of("best", "Best fit", Detail.Kind.SETTING),
                        Detail.Column.of("mean", "Mean", Detail.Kind.SETTING),
                        number("sd", "Standard deviation"),
                        Detail.Column.of("low", "2.5%", Detail.Kind.SETTING),
                        Detail.Column.of("high", "97.5%", Detail.Kind.SETTING),
                        Detail.Column.of("determined", "Determined", Detail.Kind.TEXT)),
                varying(false).stream()
                        .map(j -> {
                            Estimate estimate = posterior.estimate(j);
                            return List.<Object>of(
                                    input(j).label(),
                                    posterior.best()[j],
                                    estimate.value(),
                                    Moments.deviation(posterior.inputs().column(j)),
                                    estimate.lower(),
                                    estimate.upper(),
                                    posterior.identifiability().isDetermined(j));
                        })
                        .toList(),
                false);
    }

    /** The probability of each of an input's choices, by name. */
    public Map<String, Double> probabilities(int index) {
        double[] values = posterior.inputs().column(index);
        Map<String, Double> shares = new LinkedHashMap<>();
        input(index)
                .choices()
                .forEach(name -> shares.put(
                        name,
                        Arrays.stream(values)
                                        .filter(value ->
                                                name.equals(input(index).shown(value)))
                                        .count()
                                / (double) values.length));
        return shares;
    }

    private Detail choices() {
        return new Detail(
                "choices",
                "Choices",
                "The probability of each choice, given the measurements.",
                List.of(
                        Detail.Column.of("input", "Input", Detail.Kind.TEXT),
                        Detail.Column.of("choice", "Choice", Detail.Kind.TEXT),
                        Detail.Column.of("probability", "Probability", Detail.Kind.SHARE)),
                varying(true).stream()
                        .flatMap(j -> probabilities(j).entrySet().stream()
                                .map(share -> List.<Object>of(input(j).name(), share.getKey(), share.getValue())))
                        .toList(),
                false);
    }

    private Detail explanations() {
        int[] varying = posterior.misfit().varying();
        return new Detail(
                "explanations",
                "Explanations",
                "Separate sets of inputs that fit the measurements, with the probability of each and the median of each input in it.",
                Stream.concat(
                                Stream.of(Detail.Column.of("weight", "Probability", Detail.Kind.SHARE)),
                                Arrays.stream(varying)
                                        .mapToObj(j -> new Detail.Column(
                                                "inputs", input(j).name(), input(j).label(), Detail.Kind.SETTING)))
                        .toList(),
                posterior.modes().stream()
                        .map(mode -> Stream.<Object>concat(
                                        Stream.of(mode.length
                                                / (double) posterior.inputs().size()),
                                        Arrays.stream(varying)
                                                .mapToObj(j -> Arrays.stream(posterior
                                                                .inputs()
                                                                .select(mode)
                                                                .column(j))
                                                        .sorted()
                                                        .toArray()[mode.length / 2]))
                                .toList())
                        .toList(),
                false);
    }

    private Detail fit() {
        return new Detail(
                "fit",
                "Fit to the measurements",
                "The residual is the root mean square of the measurements minus the best fit. If the fit is good, it is about as large as the error.",
                List.of(
                        Detail.Column.of("output", "Output", Detail.Kind.TEXT),
                        number("measurements", "Measurements"),
                        number("residual", "Residual"),
                        number("error", "Error"),
                        Detail.Column.of("estimated", "Error is estimated", Detail.Kind.TEXT)),
                Residuals.of(posterior).stream()
                        .map(each -> List.<Object>of(
                                each.output().label(),
                                each.output().size(),
                                each.rootMeanSquare(),
                                Math.sqrt(Rows.dot(each.errors(), each.errors()) / each.errors().length),
                                each.estimated().isPresent()))
                        .toList(),
                false);
    }

    /** The keys {@code fits} and {@code undetermined} are given only if {@code judged}. */
    public Map<String, Object> keys(boolean judged) {
        Map<String, Object> byInput = new LinkedHashMap<>();
        for (int j : posterior.misfit().varying()) {
            byInput.put(
                    input(j).name(),
                    input(j).choices().isEmpty()
                            ? summary(posterior.estimate(j), posterior.inputs().column(j))
                            : Map.of("probabilities", probabilities(j)));
        }
        Map<String, Object> best = new LinkedHashMap<>();
        best.put("inputs", posterior.space().shown(posterior.best()));
        best.put("from", "model");
        best.put(
                "run",
                posterior
                        .runs()
                        .get(posterior.emulator().nearestRun(posterior.best()).getKey())
                        .number());
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("posterior", byInput);
        keys.put("best", best);
        if (judged) {
            keys.put("fits", new Verdicts(posterior).misfits().isEmpty());
            keys.put(
                    "undetermined",
                    Arrays.stream(posterior.misfit().varying())
                            .filter(j -> !posterior.identifiability().isDetermined(j))
                            .mapToObj(j -> input(j).name())
                            .toList());
        }
        return keys;
    }

    private static Map<String, Object> summary(Estimate estimate, double[] values) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("mean", estimate.value());
        summary.put("sd", Moments.deviation(values));
        summary.put("interval", List.of(estimate.lower(), estimate.upper()));
        return summary;
    }
}

package org.sonde.criteria.inference.internal.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.Input;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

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

    /** {@code judged} is whether the model is good enough to tell modes apart. */
    public List<Detail> details(boolean judged) {
        List<Detail> all = List.of(
                parameters(),
                choices(),
                explanations(judged && posterior.modes().size() > 1 ? posterior.modes() : List.of()),
                fit(),
                new ErrorNotes(posterior).outliers(),
                NextMeasurement.table(
                        posterior,
                        NextMeasurement.of(
                                posterior, judged ? posterior.identifiability().undetermined() : List.of())));
        return Lists.filter(all, detail -> !detail.rows().isEmpty());
    }

    private Detail parameters() {
        return DetailBuilder.of(varying(false))
                .text("input", "Input", j -> input(j).label())
                .setting("best", "Best fit", j -> posterior.best()[j])
                .setting("mean", "Mean", j -> posterior.estimate(j).value())
                .number(
                        "sd",
                        "Standard deviation",
                        j -> Moments.deviation(posterior.inputs().column(j)))
                .setting("low", "2.5%", j -> posterior.estimate(j).lower())
                .setting("high", "97.5%", j -> posterior.estimate(j).upper())
                .text("determined", "Determined", posterior.identifiability()::isDetermined)
                .build(
                        "parameters",
                        "Parameters",
                        "The posterior of each input, given the measurements. It includes the error of Sonde's model of the solver.");
    }

    /** The probability of each of an input's choices, by name. */
    public Map<String, Double> probabilities(int index) {
        List<String> names = input(index).choices();
        double[] values = posterior.inputs().column(index);
        double[] counts = Ranks.histogram(values, i -> 1, -0.5, names.size() - 0.5, names.size());
        Map<String, Double> shares = new LinkedHashMap<>();
        names.forEach(name -> shares.put(name, counts[names.indexOf(name)] / values.length));
        return shares;
    }

    private Detail choices() {
        List<Map.Entry<Integer, String>> choices = varying(true).stream()
                .flatMap(j -> input(j).choices().stream().map(name -> Map.entry(j, name)))
                .toList();
        return DetailBuilder.of(choices)
                .text("input", "Input", each -> input(each.getKey()).name())
                .text("choice", "Choice", Map.Entry::getValue)
                .share(
                        "probability",
                        "Probability",
                        each -> probabilities(each.getKey()).getOrDefault(each.getValue(), 0.0))
                .build("choices", "Choices", "The probability of each choice, given the measurements.");
    }

    private Detail explanations(List<int[]> modes) {
        Points all = posterior.inputs();
        Function<int[], double[]> medians =
                mode -> Rows.of(all.dimension(), j -> Ranks.sorted(Rows.select(all.column(j), mode))[mode.length / 2]);
        return DetailBuilder.of(modes)
                .share("weight", "Probability", mode -> mode.length / (double) all.size())
                .inputs(posterior.space().inputs(), posterior.misfit().varying(), Detail.Kind.SETTING, medians)
                .build(
                        "explanations",
                        "Explanations",
                        "Separate sets of inputs that fit the measurements, with the probability of each and the median of each input in it.");
    }

    private Detail fit() {
        List<Residuals> all = Residuals.of(posterior);
        DetailBuilder<Residuals> table = DetailBuilder.of(all)
                .text("output", "Output", each -> each.output().label())
                .number("measurements", "Measurements", each -> each.output().size())
                .number("residual", "Residual", Residuals::rootMeanSquare)
                .number("error", "Error", each -> each.rootMeanSquare(each::error));
        if (all.stream().anyMatch(each -> each.output().error().isShare())) {
            table.share(
                    "share",
                    "As a share",
                    each -> each.output().error().isShare() ? each.share() : OptionalDouble.empty());
        }
        return table.text(
                        "estimated",
                        "Error is estimated",
                        each -> each.output().error().isEstimated())
                .build(
                        "fit",
                        "Fit to the measurements",
                        "The residual is the root mean square of the measurements minus the best fit. If the fit is good, it is about as large as the error.");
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
        best.put("inputs", posterior.space().shown(posterior.tests().at(posterior.best(), 0)));
        best.put("from", "model");
        best.put("run", posterior.nearestRun(0).number());
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("posterior", byInput);
        keys.put("best", best);
        if (judged) {
            keys.put("fits", new Verdicts(posterior).misfits().isEmpty());
            keys.put("undetermined", Lists.map(posterior.identifiability().undetermined(), j -> input(j).name()));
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

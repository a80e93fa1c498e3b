package org.sonde.design.engine;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.ErrorTerm;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.OutputModel;
import org.sonde.gp.OutputPrediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Spelling;

/** The sources of error in an answer, as a table. It divides the model's error among its causes. */
record ErrorBudget(Plan plan, Assessment now) {
    private static final int PLACES = 16;

    Detail table(Estimate estimate) {
        List<ErrorTerm> given = now.requireBelief().errors();
        List<ErrorTerm> terms = (given.isEmpty()
                        ? Stream.of(ErrorTerm.Source.MODEL.of(estimate.errorBound()))
                        : given.stream())
                .flatMap(this::divided)
                .filter(term -> term.size() > 0 || term.source() == ErrorTerm.Source.MODEL)
                .sorted(Comparator.comparingDouble(term -> -term.size()))
                .toList();
        // Relative to the greatest, since the square of a rare event's error may underflow.
        double[] squares = Rows.of(
                terms.size(),
                k -> terms.get(0).size() > 0
                        ? Math.pow(terms.get(k).size() / terms.get(0).size(), 2)
                        : 1);
        return DetailBuilder.of(terms.size())
                .text("source", "Source of error", k -> Spelling.of(terms.get(k).source()))
                .share("share", "Share", k -> squares[k] / Rows.sum(squares))
                .text("remedy", "Remedy", k -> terms.get(k).remedy())
                .build("errors", "Where the error comes from", "Each share is of the sum of the squared errors.");
    }

    /** The shares are those of the variance at the criterion's candidates, for the model that has most of each. */
    private Stream<ErrorTerm> divided(ErrorTerm term) {
        List<OutputModel> models = Lists.filter(
                now.modelled(),
                model -> noise(model, 0) > 0
                        || model.isRounded()
                        || !model.coarseLevels().isEmpty());
        if (term.source() != ErrorTerm.Source.MODEL
                || models.isEmpty()
                || models.stream().anyMatch(OutputModel::isFlat)) {
            return Stream.of(term);
        }
        Points all = plan.strategy().criterion().shortlist(now.requireBelief()).candidates();
        List<double[]> places = all.select(Ranks.evenly(all.size(), PLACES)).rows();
        ToDoubleFunction<ToDoubleBiFunction<OutputModel, double[]>> greatest = share -> Rows.max(Rows.of(
                models,
                model -> places.stream()
                        .mapToDouble(place -> share.applyAsDouble(model, place))
                        .average()
                        .orElse(0)));
        double ofNoise = now.noiseLimit().isPresent() ? 1 : greatest.applyAsDouble(ErrorBudget::shareOfNoise);
        double ofLevels = (1 - ofNoise) * greatest.applyAsDouble(ErrorBudget::shareOfLevels);
        return Stream.of(
                ErrorTerm.Source.MODEL.of(term.size() * Math.sqrt(Math.max(0, 1 - ofNoise - ofLevels))),
                ErrorTerm.Source.NOISE.of(term.size() * Math.sqrt(ofNoise)),
                ErrorTerm.Source.LEVELS.of(term.size() * Math.sqrt(ofLevels)));
    }

    private static double noise(OutputModel model, double value) {
        return Math.hypot(model.noiseAt(value), model.stepAt(value) / Math.sqrt(12));
    }

    /** The share of the variance at a place that a run there would leave. */
    private static double shareOfNoise(OutputModel model, double[] place) {
        OutputPrediction there = model.predict(Points.of(place));
        double noise = noise(model, there.median(0));
        return noise > 0 ? Math.pow(noise / Math.hypot(noise, there.sd(0)), 2) : 0;
    }

    /** The share that a coarse run there would leave. */
    private static double shareOfLevels(OutputModel model, double[] place) {
        List<Integer> levels = model.coarseLevels();
        return levels.isEmpty()
                ? 0
                : 1 - model.sharesExplained(Points.of(place), place, levels.get(levels.size() - 1))[0];
    }
}

package org.sonde.report.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Stop;
import org.sonde.design.question.Answer;
import org.sonde.numerics.dense.Lists;
import org.sonde.report.EstimateText;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import org.sonde.study.run.Staleness;
import org.sonde.study.text.Route;
import org.sonde.study.text.YamlWriter;

/**
 * One question of a study, in texts that can be set beside those of the others.
 *
 * @param name empty for a lone goal
 * @param assumes what it holds or changes; may be empty
 * @param next the question that usually follows from its answer
 */
public record QuestionRow(
        String name,
        String quantity,
        String answer,
        String interval,
        String verdict,
        boolean converged,
        String assumes,
        Sequel next) {
    /** What can be asked of an answer. */
    public enum Sequel {
        NONE,
        /** How likely the best design is to fail. */
        RISK,
        /** The outputs under the posterior. */
        PREDICTION
    }

    /** It takes a fit for each question. */
    public static List<QuestionRow> of(Snapshot whole) {
        return Lists.map(whole.each(), question -> of(question.study(), question.result()));
    }

    private static QuestionRow of(Study study, Result result) {
        Optional<EstimateText> estimate = result.estimate().map(EstimateText::new);
        Route route = study.asked().route();
        String assumes = Stream.of("at", "over", "laws")
                .flatMap(key ->
                        study.text().get(route.then(key)).map(value -> key + " " + YamlWriter.unbraced(value)).stream())
                .collect(Collectors.joining("; "));
        return new QuestionRow(
                study.asked().name(),
                result.quantity(),
                estimate.map(EstimateText::value).orElse(""),
                estimate.map(EstimateText::interval).orElse(""),
                Staleness.in(result).isEmpty() && result.keys().get("verdict") instanceof String verdict
                        ? verdict.replace('-', ' ')
                        : "",
                result.stopped().equals(Optional.of(Stop.CONVERGED)),
                assumes,
                result.keys().containsKey("best")
                                && result.keys().containsKey("feasible")
                                && !result.keys().containsKey("front")
                        ? Sequel.RISK
                        : estimate.isPresent()
                                        && Answer.isPosterior(study.goal().contribution())
                                ? Sequel.PREDICTION
                                : Sequel.NONE);
    }
}

package org.sonde.cli.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.design.engine.Stop;
import org.sonde.design.goal.Estimate;
import org.sonde.options.text.Spelling;
import org.sonde.study.file.Study;
import org.sonde.study.text.Json;

/** A result as JSON. Scripts depend on every key here. */
final class ResultJson {
    private ResultJson() {}

    /** The results of all a study's questions. It has converged if each of them has. */
    static Map<String, Object> of(List<Answered> answers) {
        Map<String, Object> questions = new LinkedHashMap<>();
        answers.forEach(each -> questions.put(each.study().asked().name(), of(each)));
        Result first = answers.get(0).result();
        List<Optional<Stop>> stops =
                answers.stream().map(each -> each.result().stopped()).toList();
        Optional<Stop> stopped = stops.contains(Optional.empty())
                ? Optional.empty()
                : stops.stream().flatMap(Optional::stream).max(Comparator.naturalOrder());
        return Json.object(
                "runs",
                first.runs(),
                "failed",
                first.failed(),
                "stopped",
                stopped.map(Spelling::of),
                "questions",
                questions,
                "warnings",
                answers.stream()
                        .flatMap(each -> each.result().warnings().stream()
                                .map(warning -> each.study().asked().name() + ": " + warning))
                        .toList());
    }

    static Map<String, Object> of(Answered answer) {
        Study study = answer.study();
        Result result = answer.result();
        Map<String, Object> figures = new LinkedHashMap<>();
        result.figures().forEach(figure -> figures.put(figure.key(), figure.value()));
        Map<String, Object> details = new LinkedHashMap<>();
        result.details().forEach(detail -> details.put(detail.key(), detail.objects()));
        Map<String, Object> json = Json.object(
                "goal",
                study.goal().id(),
                "runs",
                result.runs(),
                "failed",
                result.failed(),
                "stopped",
                result.stopped().map(Spelling::of),
                "estimate",
                result.estimate().map(Estimate::value),
                "interval",
                result.estimate().map(ResultJson::interval),
                "figures",
                figures,
                "details",
                details,
                "history",
                result.history().stream().map(ResultJson::step).toList(),
                "warnings",
                result.warnings());
        result.keys().forEach(json::putIfAbsent);
        return json;
    }

    private static Map<String, Object> step(Step step) {
        return Json.object(
                "runs", step.runs(), "estimate", step.estimate().value(), "interval", interval(step.estimate()));
    }

    private static List<Double> interval(Estimate estimate) {
        return List.of(estimate.lower(), estimate.upper());
    }
}

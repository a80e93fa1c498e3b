package org.sonde.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.design.goal.Estimate;
import org.sonde.options.text.Spelling;
import org.sonde.study.file.Study;
import org.sonde.study.text.Json;

/** A result as JSON. Scripts depend on every key here. */
final class ResultJson {
    private ResultJson() {}

    static Map<String, Object> of(Study study, Result result) {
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

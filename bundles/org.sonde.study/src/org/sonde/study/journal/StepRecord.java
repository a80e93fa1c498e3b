package org.sonde.study.journal;

import static org.sonde.study.journal.Fields.COUNT;
import static org.sonde.study.journal.Fields.field;
import static org.sonde.study.journal.Fields.optional;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sonde.design.engine.Step;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.Fit;
import org.sonde.gp.ModelChoice;
import org.sonde.gp.Parameters;
import org.sonde.gp.Particle;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.study.text.Json;

/** A step as a record of the journal. Numbers are written with all their digits, so a model is restored exactly. */
final class StepRecord {
    private static final ValueType<List<Node>> LIST = ValueTypes.listOf(ValueTypes.ANY, "a list");
    private static final ValueType<List<Entry<List<Double>>>> CANDIDATES =
            ValueTypes.mapOf(ValueTypes.listOf(ValueTypes.NUMBER, "a list"), "lists by name");

    private StepRecord() {}

    /** The record's keys and values, in turn. */
    static Object[] write(Step step) {
        Estimate estimate = step.estimate();
        return new Object[] {
            "runs",
            step.runs(),
            "estimate",
            estimate.value(),
            "lower",
            estimate.lower(),
            "upper",
            estimate.upper(),
            "precise",
            step.precise(),
            "models",
            step.fits().entrySet().stream()
                    .map(fit -> write(fit.getValue(), "output", fit.getKey()))
                    .toList(),
            "residuals",
            step.residuals().entrySet().stream()
                    .map(each -> Json.object("output", each.getKey(), "values", each.getValue()))
                    .toList()
        };
    }

    private static Map<String, Object> write(Fit fit, Object... keys) {
        Map<String, Object> model = Json.object(keys);
        model.putAll(write(fit.parameters()));
        if (!fit.particles().isEmpty()) {
            model.put(
                    "particles",
                    fit.particles().stream()
                            .map(particle -> write(particle.parameters(), "density", particle.logDensity()))
                            .toList());
        }
        fit.choice().ifPresent(choice -> model.put("choice", write(choice)));
        if (!fit.rivals().isEmpty()) {
            model.put("rivals", fit.rivals().stream().map(rival -> write(rival)).toList());
        }
        if (!fit.levels().isEmpty()) {
            model.put(
                    "levels",
                    fit.levels().stream()
                            .map(level -> write(level.fit(), "level", level.level(), "runs", level.runs()))
                            .toList());
        }
        return model;
    }

    private static Map<String, Object> write(ModelChoice choice) {
        Map<String, Object> object =
                write(choice.parameters(), "kernel", choice.kernel(), "candidates", choice.candidates());
        if (!choice.further().isEmpty()) {
            object.put(
                    "further",
                    choice.further().stream().map(each -> write(each)).toList());
        }
        return object;
    }

    private static Map<String, Object> write(Parameters parameters, Object... more) {
        Map<String, Object> object = Json.object(
                "variance", parameters.variance(), "ranges", parameters.ranges(), "noise", parameters.noiseVariance());
        object.putAll(Json.object(more));
        return object;
    }

    static Step read(Node.Mapping record) {
        Map<Integer, Fit> fits = new TreeMap<>();
        for (Node model : field(record, "models", LIST)) {
            fits.put(field(model, "output", COUNT), fit(model));
        }
        Estimate estimate = new Estimate(
                field(record, "estimate", ValueTypes.NUMBER),
                field(record, "lower", ValueTypes.NUMBER),
                field(record, "upper", ValueTypes.NUMBER));
        Map<Integer, List<Double>> residuals = new TreeMap<>();
        for (Node each : optional(record, "residuals", LIST).orElse(List.of())) {
            residuals.put(
                    field(each, "output", COUNT),
                    field(each, "values", ValueTypes.listOf(ValueTypes.NUMBER, "a list")));
        }
        return new Step(
                field(record, "runs", COUNT), estimate, field(record, "precise", ValueTypes.FLAG), fits, residuals);
    }

    private static Fit fit(Node model) {
        List<Particle> particles = optional(model, "particles", LIST).orElse(List.of()).stream()
                .map(particle -> new Particle(parameters(particle), field(particle, "density", ValueTypes.NUMBER)))
                .toList();
        return new Fit(
                parameters(model),
                particles,
                optional(model, "choice", ValueTypes.ANY).map(StepRecord::choice),
                optional(model, "levels", LIST).orElse(List.of()).stream()
                        .map(level ->
                                new Fit.OfLevel(field(level, "level", COUNT), field(level, "runs", COUNT), fit(level)))
                        .toList(),
                optional(model, "rivals", LIST).orElse(List.of()).stream()
                        .map(StepRecord::choice)
                        .toList());
    }

    private static ModelChoice choice(Node choice) {
        return new ModelChoice(
                field(choice, "kernel", COUNT),
                field(choice, "candidates", CANDIDATES).stream().collect(Collectors.toMap(Entry::key, Entry::value)),
                parameters(choice),
                optional(choice, "further", LIST).orElse(List.of()).stream()
                        .map(StepRecord::parameters)
                        .toList());
    }

    private static Parameters parameters(Node model) {
        return new Parameters(
                field(model, "variance", ValueTypes.POSITIVE),
                field(model, "ranges", ValueTypes.listOf(ValueTypes.POSITIVE, "a list")),
                field(model, "noise", ValueTypes.NUMBER));
    }
}

package org.sonde.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sonde.design.InputSpace;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Verified;
import org.sonde.study.run.WhatIf;

/** A result in a few plain lines. */
public final class ResultText {
    private static final int LONGEST_TABLE = 24;

    /** The tables that have a row for each input, the most important first. */
    private static final Set<String> RANKED = Set.of("drivers", "factors", "sensitivities");

    private ResultText() {}

    public static String of(Study study, Result result) {
        List<String> lines = new ArrayList<>(List.of(
                study.name() + (study.hasQuestions() ? ": " + study.asked().name() : "")));
        lines.addAll(new SigningText(study, result).stale());
        lines.addAll(signed(study, result, estimate(study, result, files(result))));
        Verified.in(result)
                .map(Verified::verification)
                .filter(check -> !check.agrees())
                .ifPresent(check -> lines.addAll(check.notes()));
        result.warnings().forEach(warning -> lines.add("Warning: " + warning));
        for (Detail detail : DetailText.shown(study, result)) {
            lines.add(detail.title() + ":");
            List<String> table = DetailText.of(detail).lines();
            boolean cut = table.size() > LONGEST_TABLE && RANKED.contains(detail.key());
            table.stream().limit(cut ? LONGEST_TABLE / 2 : table.size()).forEach(line -> lines.add("  " + line));
            if (cut) {
                lines.add("  The report has the other " + (table.size() - LONGEST_TABLE / 2) + ".");
            }
        }
        return String.join("\n  ", lines);
    }

    /**
     * The estimate, its interval, the figures, the design, how the study ended, and then the verdict and the check if
     * there are any.
     */
    public static List<String> answer(Study study, Result result) {
        return signed(study, result, headline(study, result));
    }

    private static List<String> signed(Study study, Result result, List<String> first) {
        SigningText signing = new SigningText(study, result);
        return Lists.concat(first, signing.verdict().stream().toList(), signing.check());
    }

    /** The same without the verdict and the check. */
    static List<String> headline(Study study, Result result) {
        return estimate(study, result, design(study, result.keys()));
    }

    public static String line(Figure figure) {
        return figure.label() + " " + Decimals.rounded(figure.value(), figure.digits());
    }

    /** The inputs that an answer with these keys chooses. */
    public static Optional<String> design(Study study, Map<String, Object> keys) {
        if (!(keys.get("best") instanceof Map<?, ?> best && best.get("inputs") instanceof Map<?, ?> values)) {
            return keys.get("front") instanceof List<?> front
                    ? Optional.of("Designs on the front: " + front.size() + ".")
                    : Optional.empty();
        }
        return Optional.of(study.variables().space().inputs().stream()
                .filter(input -> values.containsKey(input.name()))
                .map(input -> (input.name() + " = "
                                + (values.get(input.name()) instanceof Double number
                                        ? input.text(number, value -> Decimals.atMost(value, Decimals.SETTING_DIGITS))
                                        : values.get(input.name()))
                                + " " + input.unit())
                        .strip())
                .collect(Collectors.joining(
                        ", ",
                        Boolean.FALSE.equals(keys.get("feasible"))
                                ? "No design meets the constraints. The nearest: "
                                : "Best values: ",
                        "")));
    }

    /** In the terminal, which has the design as a table, this line stands in its place. */
    private static Optional<String> files(Result result) {
        return result.keys().get("best") instanceof Map<?, ?> best && best.containsKey("folder")
                ? Optional.of("Files of run " + best.get("run")
                        + ("model".equals(best.get("from")) ? ", the nearest to this design: " : ": ")
                        + best.get("folder"))
                : Optional.empty();
    }

    private static List<String> estimate(Study study, Result result, Optional<String> design) {
        List<String> lines = new ArrayList<>();
        Optional<EstimateText> estimate = result.estimate().map(EstimateText::new);
        // A best design was run. Any other single value would take a side on what the crashes hide.
        boolean open = "crashes".equals(result.keys().get("limited-by"))
                && !result.keys().containsKey("best");
        lines.add(result.quantity() + ": "
                + estimate.map(known -> open ? "from " + known.interval() : known.value())
                        .orElse("no estimate yet"));
        estimate.ifPresent(known -> lines.add("95% interval: " + known.interval()));
        if (result.keys().get("what-if") instanceof List<?> changes) {
            lines.add("This is with " + changes.stream().map(String::valueOf).collect(Collectors.joining(" and ")) + "."
                    + (result.keys().get("before") instanceof Double before
                            ? " Before the change: "
                                    + Decimals.rounded(
                                            before,
                                            result.estimate()
                                                    .map(Estimate::digits)
                                                    .orElse(3))
                            : ""));
        }
        held(result).ifPresent(lines::add);
        study.otherLaws().ifPresent(lines::add);
        new SigningText(study, result)
                .referencePeriod()
                .filter(any -> !result.keys().containsKey("verdict"))
                .ifPresent(lines::add);
        result.figures().forEach(figure -> lines.add(line(figure)));
        if (result.keys().get("data-interval") instanceof List<?> ends) {
            InputSpace space = study.variables().space();
            lines.add((space.sample().or(space::partialSample).isPresent()
                            ? "95% range over other data of the same size: "
                            : "95% range over the laws that the data allow: ")
                    + ends.stream()
                            .map(end -> Decimals.rounded((Double) end, 3))
                            .collect(Collectors.joining(" to ")));
            result.figures().stream()
                    .filter(figure -> figure.key().equals("data-share"))
                    .forEach(share -> lines.add(
                            share.value() > 0.5
                                    ? "More measurements would help more than more runs."
                                    : "More runs would help more than more measurements."));
        }
        if (result.keys().get("fixable") instanceof List<?> names) {
            lines.add("Could all be fixed at their medians: "
                    + names.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        design.ifPresent(lines::add);
        lines.add(
                result.keys().get(WhatIf.NEEDS_RUNS) instanceof Boolean needs
                        ? ofWhatIf(study, result, needs)
                        : ending(study, result));
        return lines;
    }

    /** What the question holds, such as "At the answer of lightest: width = 31.2 with a scatter of 0.2". */
    private static Optional<String> held(Result result) {
        if (!(result.keys().get("at") instanceof Map<?, ?> at)) {
            return Optional.empty();
        }
        Map<?, ?> values = at.get("inputs") instanceof Map<?, ?> given ? given : Map.of();
        Map<?, ?> scatter = at.get("scatter") instanceof Map<?, ?> given ? given : Map.of();
        String listed = values.entrySet().stream()
                .map(each -> each.getKey() + " = "
                        + (each.getValue() instanceof Double value
                                ? Decimals.atMost(value, Decimals.SETTING_DIGITS)
                                : each.getValue())
                        + (scatter.get(each.getKey()) instanceof Double sd
                                ? " with a scatter of " + Decimals.atMost(sd, 3)
                                : ""))
                .collect(Collectors.joining(", "));
        return Optional.of((at.containsKey("question") ? "At the answer of " + at.get("question") : "Held")
                + (listed.isEmpty() ? "." : ": " + listed));
    }

    private static String ofWhatIf(Study study, Result result, boolean needsRuns) {
        String tolerance = study.plan().goal().accuracy(study.strategy().tolerance());
        return needsRuns
                ? "New runs are needed to settle this to within " + tolerance
                        + ". Make the change in the study file, and use sonde run. The " + result.runs()
                        + " runs are kept."
                : "The " + result.runs() + " runs that exist settle this to within " + tolerance
                        + ". None was chosen to test it.";
    }

    /** How the study ended, or how far it has come. */
    public static String ending(Study study, Result result) {
        Strategy strategy = study.strategy();
        int count = result.keys().get("held-at") instanceof Integer held ? held : result.runs();
        String runs = count
                + (count == 1 ? " run" : " runs")
                + (result.failed() > 0 ? " (" + result.failed() + " without a result)" : "");

        if (result.stopped().isEmpty()) {
            return "Not finished: " + runs
                    + (result.keys().get("cost") instanceof Double cost
                            ? " so far, at a cost of " + Decimals.atMost(cost, 3)
                            : " so far")
                    + ", of at most " + strategy.budget() + ".";
        }
        String tolerance = study.plan().goal().accuracy(strategy.tolerance());
        boolean precise = !result.history().isEmpty()
                && result.history().get(result.history().size() - 1).precise();
        return switch (result.stopped().get()) {
            case CONVERGED -> "Converged after " + runs + ": the answer is settled to within " + tolerance + ".";
            case BUDGET ->
                "Stopped at the budget, after " + runs
                        + (precise && !strategy.stopWhenConverged()
                                ? "."
                                : ", before the answer was settled to within " + tolerance
                                        + ". A larger budget continues from here.");
            case EXHAUSTED ->
                "Stopped after " + runs
                        + (result.keys().containsKey("limited-by")
                                ? ": more would not settle the answer to within " + tolerance
                                        + ", for the reason in the warnings."
                                : precise && result.failed() > 0
                                        ? ": more would not narrow the interval, while the solver gives no result for some inputs."
                                        : !study.hasSolver()
                                                ? ": the study has no solver to make more."
                                                : ": no new point is left to run.");
            case CANCELLED -> "Cancelled after " + runs + ". Running the study again resumes it.";
        };
    }
}

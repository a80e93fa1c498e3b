package org.sonde.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.Node;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.YamlWriter;

/** The part of the report on the inputs: their laws, the data behind those, and what ties them together. */
record InputsText(Study study) {
    /** More names than this are only counted. */
    private static final int MOST_NAMED = 12;

    /** One or two sentences for the first page. */
    String summary() {
        return Stream.of(
                        named("Uncertain inputs", input -> input.law().isPresent()),
                        named("Inputs with a range or a list", Input::isFree),
                        named(
                                study.asked().heldInputs().isEmpty() ? "Constants" : "Held or constant",
                                input -> input.kind() instanceof InputKind.Constant))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" ", "", " The section Assumptions describes each."));
    }

    private Optional<String> named(String label, Predicate<Input> which) {
        List<String> names = study.asked().space().inputs().stream()
                .filter(which)
                .map(Input::name)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(label + ": "
                        + (names.size() > MOST_NAMED ? names.size() + " in all" : String.join(", ", names)) + ".");
    }

    /**
     * {@code ofOutputs} are sentences on what is assumed of those. {@code focus} is the point that the answer names.
     */
    void addTo(Html html, List<Study> questions, List<String> ofOutputs, Optional<double[]> focus) {
        InputSpace space = study.variables().space();
        List<Input> inputs = space.settable();
        List<Node> written = StudyParts.items(study.text(), StudyParts.INPUTS);
        boolean uncertain = space.law().isPresent();
        List<String> header = List.of("Input", "Unit", "Law or range", "2.5% quantile", "Median", "97.5% quantile")
                .subList(0, uncertain ? 6 : 3);
        html.element("h2", "Assumptions")
                .lead("The answer holds for these inputs."
                        + (uncertain
                                        && !space.isCorrelated()
                                        && space.sample().isEmpty()
                                        && space.sampledInputs().isEmpty()
                                        && inputs.stream()
                                                .allMatch(input -> input.given().isEmpty())
                                ? " Those that have a law are independent."
                                : ""))
                .table(
                        header,
                        IntStream.range(0, inputs.size())
                                .filter(j -> j != FidelityLevels.of(space).input())
                                .mapToObj(j -> List.of(
                                        inputs.get(j).name(),
                                        inputs.get(j).unit(),
                                        law(inputs.get(j), j < written.size() ? LawText.of(written.get(j)) : ""),
                                        quantile(inputs.get(j), 0.025),
                                        quantile(inputs.get(j), 0.5),
                                        quantile(inputs.get(j), 0.975)))
                                .toList(),
                        column -> column > 2);
        levels(space).ifPresent(sentence -> html.element("p", sentence));
        questions.forEach(each -> study.text()
                .get(each.asked().route().then("scatter"))
                .ifPresent(scatter -> html.element(
                        "p",
                        (each.hasQuestions() ? "In the question " + each.asked().name() + ", these" : "These")
                                + " inputs scatter around their chosen values, by normal laws with these standard deviations: "
                                + YamlWriter.flow(scatter))));
        study.text()
                .get(Route.of("correlations"))
                .ifPresent(pairs -> html.element(
                        "p", "Correlations, of the normal scores unless a kind is given: " + YamlWriter.flow(pairs)));
        space.fittedCorrelations()
                .forEach(pair -> html.element(
                        "p",
                        pair.first() + " and " + pair.second()
                                + " were measured in the same rows, which give them a correlation of "
                                + Decimals.rounded(pair.value(), 2) + "."));
        space.conditions().forEach(condition -> html.element("p", "Condition on every run: " + condition.text()));
        space.sample()
                .ifPresent(sample ->
                        html.element("p", "A sample of " + sample.size() + " points stands in for the laws."));
        List<String> unseen = inputs.stream()
                .filter(input -> input.use() != Input.Use.SOLVER)
                .map(Input::name)
                .toList();
        if (!unseen.isEmpty()) {
            html.element(
                    "p",
                    "The solver never sees these inputs, so the model leaves them out: " + String.join(", ", unseen)
                            + ".");
        }
        ofOutputs.forEach(sentence -> html.element("p", sentence));
        charts(html, space, focus);
    }

    private static void charts(Html html, InputSpace space, Optional<double[]> focus) {
        List<Input> inputs = space.settable();
        html.markup("<div class=\"laws\">");
        inputs.stream()
                .filter(input -> input.law().isPresent()
                        && input.fit().isEmpty()
                        && space.sample().isEmpty()
                        && !space.sampledInputs().contains(input.name()))
                .forEach(input -> html.figure(InputCharts.density(input), "", 300, 210));
        html.markup("</div>\n");
        for (int j : Ranks.where(inputs.size(), input -> inputs.get(input).fit().isPresent())) {
            FittedLaw fit = inputs.get(j).fit().orElseThrow();
            ProbabilityPaper paper = new ProbabilityPaper(inputs.get(j));
            OptionalDouble design =
                    focus.stream().mapToDouble(point -> point[j]).findFirst();
            html.markup("<div class=\"figures\">")
                    .figure(
                            InputCharts.density(inputs.get(j)),
                            (InputCharts.isLikeItsData(fit) ? "" : "This is the likeliest law of the input. ")
                                    + "The law that is used averages over all the laws that the data allow, so its tails are longer."
                                    + families(fit))
                    .figure(paper.chart(design), "Dots near the line mean a good fit. " + paper.reach(design))
                    .markup("</div>\n");
        }
    }

    private static Optional<String> levels(InputSpace space) {
        return Optional.of(FidelityLevels.of(space))
                .filter(levels -> levels.input() >= 0)
                .map(levels -> "The solver runs at the levels of fidelity "
                        + space.names().get(levels.input()) + " = "
                        + levels.values().stream().map(Decimals::exact).collect(Collectors.joining(", "))
                        + ". The answer is for the last.");
    }

    private String law(Input input, String written) {
        if (written.startsWith("value ") && !input.isConstant()) {
            return written + "; in the runs "
                    + String.join(", ", Lists.map(input.kind().levels(), Decimals::exact));
        }
        return study.variables().space().sampledInputs().contains(input.name())
                ? "follows the goal's sample"
                : written.replace("[null,", "[−∞,").replace(", null]", ", ∞]");
    }

    private static String families(FittedLaw fit) {
        return fit.shares().size() == 1
                ? ""
                : fit.shares().entrySet().stream()
                        .map(share -> share.getKey() + " " + Math.round(100 * share.getValue()) + "%")
                        .collect(Collectors.joining(", ", " The families' shares: ", "."));
    }

    private static String quantile(Input input, double level) {
        return input.law()
                .filter(any -> input.choices().isEmpty())
                .map(law -> Decimals.rounded(law.quantile(level), 4))
                .orElse("");
    }
}

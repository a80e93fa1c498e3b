package org.sonde.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.options.Node;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.YamlWriter;

/** The part of the report on the inputs: their laws, the data behind those, and what ties them together. */
record InputsText(Study study) {
    void addTo(Html html) {
        InputSpace space = study.variables().space();
        List<Input> inputs = space.inputs();
        List<Node> written = StudyParts.items(study.text(), StudyParts.INPUTS);
        html.element("h2", "Inputs")
                .table(
                        List.of("Input", "Unit", "Law or range", "2.5%", "Median", "97.5%"),
                        IntStream.range(0, inputs.size())
                                .mapToObj(j -> List.of(
                                        inputs.get(j).name(),
                                        inputs.get(j).unit(),
                                        LawText.of(written.get(j)),
                                        quantile(inputs.get(j), 0.025),
                                        quantile(inputs.get(j), 0.5),
                                        quantile(inputs.get(j), 0.975)))
                                .toList(),
                        column -> column > 2);
        study.text()
                .get(Route.of("correlations"))
                .ifPresent(pairs -> html.element(
                        "p", "Correlations, of the normal scores unless a kind is given: " + YamlWriter.flow(pairs)));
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
        inputs.forEach(input -> input.fit()
                .ifPresent(fit -> html.markup("<div class=\"figures\">")
                        .figure(
                                InputCharts.density(input),
                                "The law that is used averages over all the laws that the data allow, so its tails are longer."
                                        + families(fit))
                        .figure(
                                InputCharts.quantiles(input, fit),
                                "Dots near the line mean a good fit. Beyond the last dot, the law is an assumption.")
                        .markup("</div>\n")));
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

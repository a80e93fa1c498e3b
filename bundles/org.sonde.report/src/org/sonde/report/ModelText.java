package org.sonde.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.gp.Estimation;
import org.sonde.gp.Model;
import org.sonde.gp.ModelSelector;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Parameters;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.YamlWriter;

/** Says which model was chosen for each output, and gives its hyperparameters. */
public record ModelText(Review review) {
    /** Whole sentences on the model of one output. */
    public String choice(int output) {
        OutputModel model = review.models().get(output);
        if (model.isKnown()) {
            return "It is computed from its formula, and not modelled.";
        }
        List<String> changes = model.describe(review.study().variables().space().names());
        return changes.isEmpty()
                ? "The kernel is " + kernel(model) + ", and the output is modelled as it is."
                : String.join(" ", changes);
    }

    void addTo(Html html) {
        Study study = review.study();
        List<Output> outputs = Lists.at(described(), study.variables().outputs()::get);
        html.element("h2", "Model")
                .element(
                        "p",
                        "The model of each output is a Gaussian process with a "
                                + Spelling.of(study.model().trend()) + " trend, " + estimation() + ". The first "
                                + study.strategy().initial() + " runs are spread over the inputs, and the criterion "
                                + study.criterion().id() + " chooses the rest. "
                                + "Its rule: "
                                + study.criterion().contribution().summary() + tried());
        outputs.forEach(output -> output.error()
                .ifPresent(error -> html.element(
                        "p", "In each run, the standard error of " + output.name() + " is the output " + error + ".")));
        IntStream.range(0, outputs.size())
                .forEach(k -> html.element("p", "Chosen for " + outputs.get(k).name() + ": " + choice(described()[k])));
        List<List<String>> rows = new ArrayList<>(List.of(
                row("Kernel", this::kernel),
                parameter("Prior standard deviation", parameters -> Math.sqrt(parameters.variance())),
                parameter("Standard deviation of the noise", parameters -> Math.sqrt(parameters.noiseVariance()))));
        InputSpace space = study.variables().space();
        review.models().stream()
                .filter(model -> !model.isKnown())
                .flatMap(model -> model.coordinates(space.names()).stream())
                .distinct()
                .forEach(name -> rows.add(row(
                        "Length scale along "
                                + (space.names().contains(name)
                                        ? space.inputs()
                                                .get(space.names().indexOf(name))
                                                .label()
                                        : name),
                        model -> {
                            int index = model.coordinates(space.names()).indexOf(name);
                            return index < 0
                                    ? ""
                                    : Decimals.rounded(
                                            model.latent()
                                                    .prior()
                                                    .parameters()
                                                    .ranges()
                                                    .get(index),
                                            3);
                        })));
        html.table(
                        Stream.concat(
                                        Stream.of("Hyperparameter"),
                                        outputs.stream().map(Output::label))
                                .toList(),
                        rows,
                        column -> column > 0)
                .element(
                        "p",
                        "A length scale is the distance along an input over which the output changes markedly."
                                + (review.models().stream().anyMatch(OutputModel::hasPieces)
                                        ? " For an output in several pieces, the table describes the first piece; for a flag, its boundary."
                                        : ""));
    }

    /** The outputs that are not derivatives. */
    private int[] described() {
        Variables variables = review.study().variables();
        return Ranks.where(
                variables.outputs().size(),
                k -> !variables.isDerivative(variables.outputNames().get(k)));
    }

    private String estimation() {
        Model model = review.study().model();
        if (model.isFixed()) {
            return "with fixed hyperparameters";
        }
        return model.estimation() == Estimation.BAYES
                ? "averaged over its hyperparameters, of which the likeliest are below"
                : "fitted by "
                        + switch (model.estimation()) {
                            case ML -> "maximum likelihood";
                            case REML -> "REML";
                            default -> "penalised REML";
                        };
    }

    private String tried() {
        List<String> allowed = ModelSelector.candidates().stream()
                .filter(review.study().model().tuning().candidates()::contains)
                .toList();
        return allowed.isEmpty()
                ? ""
                : " These changes to the model were allowed, and each is used only if the runs support it: "
                        + String.join(", ", allowed) + ".";
    }

    private String kernel(OutputModel model) {
        return review.study()
                .text()
                .get(StudyParts.MODEL.then("kernel"))
                .map(YamlWriter::flow)
                .orElseGet(model.latent().prior().kernel()::toString);
    }

    private List<String> parameter(String label, ToDoubleFunction<Parameters> value) {
        return row(
                label,
                model -> Decimals.rounded(
                        value.applyAsDouble(model.latent().prior().parameters()), 3));
    }

    private List<String> row(String label, Function<OutputModel, String> cell) {
        return Stream.concat(
                        Stream.of(label),
                        Arrays.stream(described())
                                .mapToObj(review.models()::get)
                                .map(model -> model.isKnown() ? "" : cell.apply(model)))
                .toList();
    }
}

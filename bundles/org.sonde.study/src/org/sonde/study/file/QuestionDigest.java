package org.sonde.study.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.GoalType;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.law.DataRecord;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.options.Fingerprint;
import org.sonde.options.Node;
import org.sonde.options.text.Decimals;

/** A digest of all that the answer to one question depends on, except the seed and the solver. */
final class QuestionDigest {
    private QuestionDigest() {}

    /** A goal keeps its digest when it gets a name under {@code questions}. */
    static Fingerprint of(
            Node.Mapping root, WrittenQuestion question, double tolerance, Variables variables, List<Run> runs) {
        Fingerprint fingerprint = new Fingerprint().add(new double[] {tolerance});
        Function<String, Node> section = key -> root.option(key).orElse(new Node.Mapping(List.of(), root.place()));
        Node.Sequence inputs = (Node.Sequence) section.apply("inputs");
        Stream.of(
                        new Node.Sequence(
                                Lists.map(inputs.items(), input -> without(input, InputForm.CHARACTERISTIC.name())),
                                inputs.place()),
                        section.apply("outputs"),
                        section.apply("correlations"),
                        without(question.without(StrategySection.KEY), "accept"),
                        section.apply("model"))
                .forEach(fingerprint::add);
        root.option(Conditions.KEY.name()).ifPresent(fingerprint::add);
        root.option(FidelitySection.KEY.name()).ifPresent(fingerprint::add);
        variables.space().inputs().forEach(input -> input.fit().ifPresent(fit -> addData(fingerprint, fit)));
        variables.space().fittedCorrelations().forEach(pair -> fingerprint.add(Decimals.rounded(pair.value(), 6)));
        runs.forEach(run -> {
            fingerprint.add(run.inputs()).add(run.outputs());
            run.curves().forEach(curve -> fingerprint.add(curve.x()).add(curve.y()));
        });
        variables.space().sample().ifPresent(sample -> {
            IntStream.range(0, variables.space().dimension())
                    .forEach(input -> fingerprint.add(sample.points().column(input)));
            fingerprint.add(sample.weights());
        });
        question.goal().contribution().options().stream()
                .filter(option -> !option.equals(GoalType.SAMPLE)
                        || variables.space().sample().isEmpty())
                .flatMap(option -> question.goal().settings().find(option).stream())
                .forEach(value -> {
                    if (value instanceof Path file) {
                        addContent(fingerprint, file);
                    }
                });
        return fingerprint;
    }

    /** Plain values add nothing else, so that the journals of earlier releases keep their answers. */
    private static void addData(Fingerprint fingerprint, FittedLaw fit) {
        DataRecord data = fit.gathered();
        fingerprint.add(fit.data());
        if (data.censored() + fit.zeros() > 0 || Double.isFinite(data.from()) || Double.isFinite(data.to())) {
            fingerprint.add(data.above()).add(data.below());
        }
    }

    private static void addContent(Fingerprint fingerprint, Path file) {
        try {
            fingerprint.addContentOf(file);
        } catch (IOException goalReportsIt) {
            fingerprint.add("unreadable");
        }
    }

    /** For a key that changes how the answer is shown, and neither the answer nor a run. */
    private static Node without(Node group, String key) {
        return new Node.Mapping(
                Lists.filter(
                        ((Node.Mapping) group).entries(), entry -> !entry.key().equalsIgnoreCase(key)),
                group.place());
    }
}

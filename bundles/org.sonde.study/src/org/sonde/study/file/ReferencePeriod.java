package org.sonde.study.file;

import java.util.Optional;
import java.util.stream.Collectors;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.text.Decimals;
import org.sonde.study.text.StudyText;

/** The time that an answer is for, where some inputs are extremes over a number of periods. */
public final class ReferencePeriod {
    /** The key in a result. */
    public static final String KEY = "reference-period";

    private ReferencePeriod() {}

    /** Such as "50 periods for the greatest wind". Empty if no input is an extreme. */
    public static Optional<String> of(StudyText text) {
        return Optional.of(StudyParts.items(text, StudyParts.INPUTS).stream()
                        .flatMap(input -> phrase((Node.Mapping) input).stream())
                        .collect(Collectors.joining("; ")))
                .filter(phrases -> !phrases.isEmpty());
    }

    private static Optional<String> phrase(Node.Mapping input) {
        Optional<Double> least = given(input, InputForm.LEAST_OF);
        Optional<Double> record = given(input, Measurements.PERIODS);
        boolean peaks = record.isPresent()
                || input.option(LawForm.THRESHOLD.name()).isPresent()
                        && input.option("rate").isPresent();
        return least.or(() -> given(input, InputForm.GREATEST_OF))
                .or(() -> Optional.of(1.0).filter(any -> peaks))
                .map(count -> Decimals.exact(count)
                        + (count == 1 ? " period" : " periods")
                        + record.map(length -> " (the record has " + Decimals.exact(length) + ")")
                                .orElse("")
                        + (least.isPresent() ? " for the least " : " for the greatest ")
                        + given(input, VariablesSection.NAME).orElseThrow());
    }

    private static <T> Optional<T> given(Node.Mapping input, Option<T> key) {
        return input.option(key.name())
                .filter(node -> !(node instanceof Node.Blank))
                .map(node -> key.type().read(key.name(), node));
    }
}

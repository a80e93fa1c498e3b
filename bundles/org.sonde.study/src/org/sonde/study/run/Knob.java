package org.sonde.study.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.numerics.law.Law;
import org.sonde.options.Node;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;

/**
 * A number of a question that a what-if can move: a mean, a deviation or a limit.
 *
 * @param withinQuestion where the question gives it, or would give another value for it
 * @param least the lower end of the values that are worth trying
 */
public record Knob(String label, Route withinQuestion, double value, double least, double most) {
    /** A mean or a limit may move by so many deviations, or by this share of itself if that is more. */
    private static final double DEVIATIONS = 3;

    private static final double SHARE = 0.3;

    /** Those of the question that a study is turned to. */
    public static List<Knob> of(Study study) {
        StudyText text = study.text();
        Route question = study.asked().route();
        List<Knob> knobs = new ArrayList<>();
        addLimits(study, Route.of(), knobs);
        List<String> names = StudyParts.names(text, StudyParts.INPUTS);
        for (int j = 0; j < names.size(); j++) {
            Input input = study.asked().space().inputs().get(j);
            Route own = Route.of("laws", names.get(j));
            boolean changed = text.get(question.then(own).then("law")).isPresent();
            for (String key :
                    input.law().isPresent() && !study.asked().heldInputs().contains(j)
                            ? List.of("mean", "sd", "cov")
                            : List.<String>of()) {
                boolean replaced = changed
                        || !key.equals("mean")
                                && Stream.of("sd", "cov")
                                        .anyMatch(other -> text.get(
                                                        question.then(own).then(other))
                                                .isPresent());
                Route written =
                        replaced || text.get(question.then(own).then(key)).isPresent()
                                ? question.then(own)
                                : StudyParts.INPUTS.then(j);
                Decimals.parse(text.word(written.then(key)))
                        .map(value -> ofLaw(input, own.then(key), key, value))
                        .ifPresent(knobs::add);
            }
        }
        return knobs;
    }

    private static Knob ofLaw(Input input, Route route, String key, double value) {
        if (!key.equals("mean")) {
            return new Knob(
                    key.equals("sd") ? "Deviation of " + input.label() : "Coefficient of variation of " + input.name(),
                    route,
                    value,
                    value / 4,
                    2 * value);
        }
        Law law = input.lawOrUniform();
        double reach = DEVIATIONS * (law.fromNormalScore(1) - law.fromNormalScore(-1)) / 2;
        return new Knob(
                "Mean of " + input.label(),
                route,
                value,
                Math.max(value - reach, input.lower() == 0 ? value / 4 : Double.NEGATIVE_INFINITY),
                value + reach);
    }

    private static void addLimits(Study study, Route within, List<Knob> knobs) {
        StudyText text = study.text();
        Route group = study.asked().route().then(within);
        for (String side : List.of("above", "below")) {
            Decimals.parse(text.word(group.then(side))).ifPresent(value -> {
                double reach = value == 0 ? 1 : SHARE * Math.abs(value);
                knobs.add(new Knob(
                        "Limit: " + text.word(group.then("output")) + " " + side,
                        within.then(side),
                        value,
                        value - reach,
                        value + reach));
            });
        }
        for (String list : List.of("any", "all", "constraints")) {
            IntStream.range(0, StudyParts.items(text, group.then(list)).size())
                    .forEach(item -> addLimits(study, within.then(list).then(item), knobs));
        }
    }

    /** A text in which the question at a route has other values. */
    static StudyText moved(StudyText text, Route question, Map<Knob, Double> values) {
        StudyText next = text;
        for (Map.Entry<Knob, Double> change : values.entrySet()) {
            next = next.with(question.then(change.getKey().withinQuestion), Node.of(Decimals.exact(change.getValue())));
        }
        return next;
    }

    /** The value at a position from −1 to 1, with few digits. At 0 it is the study's own. */
    public double at(double position) {
        double moved = value + Math.abs(position) * ((position < 0 ? least : most) - value);
        int places = 2 - (int) Math.floor(Math.log10(most - least));
        return position == 0
                ? value
                : BigDecimal.valueOf(moved)
                        .setScale(places + 1, RoundingMode.HALF_EVEN)
                        .doubleValue();
    }

    /** The inverse of {@link #at}, kept within its ends. */
    public double positionOf(double other) {
        return other < value
                ? -Math.min(1, (value - other) / (value - least))
                : Math.min(1, (other - value) / (most - value));
    }
}

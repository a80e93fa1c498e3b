package org.sonde.criteria.inference.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.errors.Errors;
import org.sonde.criteria.inference.internal.model.Block;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.options.Place;

/** What was found about the errors: bad readings, and a solver that prints too few points. */
public record ErrorNotes(InputPosterior posterior) {
    /** The measurements can tell a print step that moves them by this many errors, all together. */
    private static final double SEEN = 3;

    private static final int MOST_LISTED = 10;

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Block block : posterior.emulator().blocks()) {
            for (Errors errors : block.outputs()) {
                Measured output = errors.output();
                List<Place> places = errors.outliers().stream()
                        .map(output.places()::get)
                        .sorted(Comparator.comparingInt(Place::line))
                        .toList();
                if (!places.isEmpty()) {
                    warnings.add(
                            places.get(0) + ": No fit explains "
                                    + (places.size() == 1
                                            ? "the reading of '" + output.name() + "' on line "
                                            : "the readings of '" + output.name() + "' on lines ")
                                    + places.stream()
                                            .limit(MOST_LISTED)
                                            .map(place -> "" + place.line())
                                            .collect(Collectors.joining(", "))
                                    + (places.size() > MOST_LISTED
                                            ? " and " + (places.size() - MOST_LISTED) + " more"
                                            : "")
                                    + (places.size() == 1 ? ". It was" : ". They were")
                                    + " given little weight. Correct any mistake, or write 'outliers: keep' to give every reading its full weight.");
                }
                if (errors.printing() > SEEN) {
                    warnings.add("The solver prints '" + output.name()
                            + "' more coarsely than the measurements can tell: straight lines between its points miss the curve. The intervals allow for that. Make the solver print more often, or at each measured "
                            + output.curve().orElseThrow().along() + ".");
                }
            }
        }
        return warnings;
    }

    Detail outliers() {
        List<Map.Entry<Residuals, Integer>> all = Residuals.of(posterior).stream()
                .flatMap(each -> each.errors().outliers().stream().map(i -> Map.entry(each, i)))
                .toList();
        return DetailBuilder.of(all)
                .text(
                        "row",
                        "Row",
                        each -> each.getKey()
                                .output()
                                .places()
                                .get(each.getValue())
                                .line())
                .text("output", "Output", each -> each.getKey().output().name())
                .setting("measured", "Measured", each -> each.getKey().output().values()[each.getValue()])
                .number("fitted", "Best fit", each -> each.getKey().fitted()[each.getValue()])
                .build(
                        "outliers",
                        "Readings with little weight",
                        "No fit explains these readings. The row is the line in the table of measurements.");
    }
}

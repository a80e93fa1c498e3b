package org.sonde.criteria.inference.internal.errors;

import java.util.List;
import org.sonde.criteria.inference.internal.data.MeasurementTable;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** The goal's keys {@code outliers} and {@code discrepancy}. */
public record ErrorKeys(boolean keepsOutliers, boolean discrepancy) {
    public static final Option<String> OUTLIERS = Option.withDefault(
                    "outliers",
                    ValueTypes.choice(List.of("discount", "keep")),
                    "discount",
                    "Whether a reading that no fit explains gets little weight, or keeps its full weight.")
            .rarely();
    public static final Option<Boolean> DISCREPANCY = Option.withDefault(
            "discrepancy",
            ValueTypes.FLAG,
            "false",
            "Whether a smooth term takes up what the solver lacks. The intervals then widen.");

    public static ErrorKeys read(Settings settings, MeasurementTable table) {
        if (settings.get(DISCREPANCY)
                && table.outputs().stream()
                        .noneMatch(output -> new Discrepancy(output, table.experiments()).canBeSeen())) {
            throw settings.placeOf(DISCREPANCY)
                    .refuse(
                            "These measurements cannot tell a discrepancy from the parameters. That takes three places on a curve, or three settings.",
                            "Remove 'discrepancy', and raise 'error' by what the solver may lack.");
        }
        return new ErrorKeys(settings.get(OUTLIERS).equals("keep"), settings.get(DISCREPANCY));
    }
}

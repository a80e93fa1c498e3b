package org.sonde.study.file;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.DataRecord;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.options.Diagnostic;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;
import org.sonde.study.table.Column;
import org.sonde.study.table.Reading;
import org.sonde.study.table.Row;

/** Fits an input's law to its {@code data}, by the likelihood that suits how they were gathered. */
record Measurements(RecordColumn column, String family, Settings settings) {
    static final String PARETO = "pareto";
    static final Option<Located<Path>> DATA = Option.optional(
            "data",
            ValueTypes.FILE.located(),
            "In place of the parameters: a table of measurements, to which the law is fitted.");
    private static final Option<String> COLUMN =
            Option.optional("column", ValueTypes.TEXT, "The column of that table. By default, the input's name.");
    private static final Option<Located<String>> CENSORED = Option.optional(
                    "censored",
                    ValueTypes.TEXT.located(),
                    "A column that has yes where the true value is above the one in the table, as for a run-out.")
            .rarely();
    private static final Option<Bounds> OBSERVED = Option.optional(
                    "observed",
                    Bounds.OPEN_ENDED,
                    "Values outside these bounds can occur, but were never recorded. Such as 355, null.")
            .rarely();
    static final Option<Double> PERIODS = Option.optional(
                    "periods",
                    ValueTypes.POSITIVE,
                    "The length of the record of peaks, such as 32 years. The input is then the greatest peak in one.")
            .rarely();

    /** The keys of a family that can be fitted. */
    static List<Option<?>> keys(String family) {
        return Lists.concat(
                List.of(DATA, COLUMN, CENSORED, OBSERVED),
                family.equals(PARETO) ? List.of(PERIODS) : List.<Option<?>>of());
    }

    static Measurements read(Column own, String family, Settings settings, Consumer<Diagnostic> warnings) {
        Column column = settings.find(COLUMN)
                .map(name -> new Column(name, own.unit(), Optional.empty()))
                .orElse(own);
        return new Measurements(
                RecordColumn.read(own.name(), settings.get(DATA), column, settings.find(CENSORED), warnings),
                family,
                settings);
    }

    /** {@code cut} is the input's {@code truncate}. The caller cuts the law that is returned. */
    FittedLaw fit(Optional<Bounds> cut, Consumer<Diagnostic> warnings) {
        boolean peaks = family.equals(PARETO);
        double threshold = peaks ? threshold() : Double.NEGATIVE_INFINITY;
        requireEnough(threshold);
        Bounds range = recordedRange(cut.filter(any -> !settings.has(PERIODS)), warnings);
        DataRecord data = new DataRecord(
                column.values(Reading.Side.AT),
                column.values(Reading.Side.ABOVE),
                column.values(Reading.Side.BELOW),
                range.lower(),
                range.upper());
        try {
            FittedLaw fit = peaks
                    ? FittedLaw.ofPeaks(data, threshold, settings.find(PERIODS).orElse(0.0))
                    : FittedLaw.of(family, data);
            new RecordChecks(column, family, fit).warnings().forEach(warnings);
            return fit;
        } catch (IllegalArgumentException | IllegalStateException | ArithmeticException impossible) {
            throw column.place()
                    .refuse(
                            "The law " + family + " cannot be fitted to the data of '" + column.input() + "': "
                                    + impossible.getMessage() + ".",
                            "Choose another law, or 'auto'.");
        }
    }

    private double threshold() {
        return settings.find(LawForm.THRESHOLD)
                .map(terms -> terms.get(0).number())
                .filter(Double::isFinite)
                .orElseThrow(() -> settings.placeOf(LawForm.THRESHOLD)
                        .refuse(
                                "The pareto law of '" + column.input() + "' needs a number as its 'threshold'.",
                                "Give the level above which the record has every peak."));
    }

    /** A record in which the truncation does not hold is one of the whole law. */
    private Bounds recordedRange(Optional<Bounds> cut, Consumer<Diagnostic> warnings) {
        Bounds seen = settings.find(OBSERVED).orElse(new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        column.outside(seen.lower(), seen.upper()).ifPresent(row -> {
            throw row.place()
                    .refuse(
                            valueIn(row) + ", which is outside the range of 'observed'.",
                            "Correct the value, or the range in which values were recorded.");
        });
        Optional<Row> beyond = cut.flatMap(bounds -> column.outside(bounds.lower(), bounds.upper()));
        beyond.ifPresent(row -> warnings.accept(new Diagnostic(
                row.place(),
                valueIn(row) + ", which is outside the range of 'truncate'. So the whole law is fitted, and then cut.",
                "That is right if the table also has the rejected values. Otherwise correct the value or the range.")));
        return cut.filter(any -> beyond.isEmpty())
                .map(bounds ->
                        new Bounds(Math.max(seen.lower(), bounds.lower()), Math.min(seen.upper(), bounds.upper())))
                .orElse(seen);
    }

    private String valueIn(Row row) {
        return "The value of '" + column.column() + "' is " + row.text(column.column());
    }

    private void requireNoneNegative() {
        for (int i = 0; i < column.rows().size(); i++) {
            Reading reading = column.readings().get(i);
            if (reading.value() < 0 || reading.value() == 0 && reading.side() != Reading.Side.AT) {
                throw column.rows()
                        .get(i)
                        .place()
                        .refuse(
                                valueIn(column.rows().get(i)) + ", and the law " + family + " has only values above 0.",
                                "Correct it, or choose a law such as normal, gumbel or auto.");
            }
        }
    }

    private void requireEnough(double threshold) {
        boolean positive = FittedLaw.isPositive(family);
        if (positive) {
            requireNoneNegative();
        }
        double[] exact = column.values(Reading.Side.AT);
        double[] used = Arrays.stream(exact)
                .filter(value -> value > (positive ? 0 : threshold))
                .toArray();
        String start = "The column '" + column.column() + "' of "
                + settings.get(DATA).value().getFileName();
        String counted = " has " + used.length + (used.length == 1 ? " value" : " values");
        String needed = ", and a fit needs three or more.";
        if (used.length < FittedLaw.FEWEST_VALUES && used.length < exact.length && !positive) {
            throw settings.placeOf(LawForm.THRESHOLD)
                    .refuse(
                            start + counted + " above the threshold" + needed,
                            "Lower the threshold. The greatest peak is " + Decimals.exact(Rows.max(exact)) + ".");
        }
        int bounds = column.rows().size() - exact.length;
        if (Arrays.stream(used).distinct().limit(2).count() < 2 || used.length < FittedLaw.FEWEST_VALUES) {
            throw column.place()
                    .refuse(
                            start
                                    + (used.length >= FittedLaw.FEWEST_VALUES
                                            ? " has the same value in every row"
                                                    + (used.length
                                                                    < column.rows()
                                                                            .size()
                                                            ? " that the law is fitted to."
                                                            : ".")
                                            : exact.length == 0 && bounds > 0
                                                    ? " has only bounds, and a fit needs three measured values or more."
                                                    : counted
                                                            + (used.length < exact.length ? " above 0" : "")
                                                            + (bounds > 0 ? " besides its bounds" : "")
                                                            + needed),
                            "Add measurements, or give the law's parameters in place of 'data'.");
        }
    }
}

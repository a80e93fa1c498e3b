package org.sonde.solver.internal.reading;

import com.fasterxml.jackson.core.JsonPointer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.design.CurveOutput;
import org.sonde.options.Field;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;
import org.sonde.solver.Invocation;
import org.sonde.solver.job.FilePattern;

/** The keys of a rule under {@code read}. */
public final class RuleKeys {
    private static final int FARTHEST = 1_000_000;
    private static final Option<Located<String>> FILE = Option.optional(
            "file",
            ValueTypes.TEXT.located(),
            "The file in the run's folder. With * in it, the last match. Without it, standard output is read.");
    private static final Option<Located<String>> STEP = Option.optional(
                    "step",
                    ValueTypes.TEXT.located(),
                    "In place of a file: the step whose standard output is read. Without it, that of all steps.")
            .rarely();
    private static final Option<Located<String>> REGEX = Option.optional(
            "regex",
            ValueTypes.TEXT.located(),
            "Applied line by line; group 1 is the number. {number} stands for any number.");
    private static final Option<String> ANCHOR = Option.optional(
            "anchor", ValueTypes.TEXT, "In place of a regex: a text on the number's line, or above it.");
    private static final Option<Integer> OFFSET = Option.withDefault(
            "offset", ValueTypes.count(0, FARTHEST), "0", "How many lines below the anchor the number is.");
    private static final Option<Integer> FIELD = Option.withDefault(
            "field",
            ValueTypes.count(-FARTHEST, FARTHEST).where(field -> field != 0, "a whole number other than 0"),
            "1",
            "Which word of that line, after the anchor if that is on it. -1 is the last.");
    private static final Option<List<Integer>> COLUMNS = Option.optional(
            "columns",
            ValueTypes.listOf(ValueTypes.count(1, FARTHEST), "a list")
                    .where(
                            ends -> ends.size() == 2 && ends.get(0) <= ends.get(1),
                            "the first and the last column, such as [11, 20]")
                    .shownAs(Field.Kind.NUMBERS.field()),
            "In place of a field: the first and the last character, counted from 1.");
    private static final Option<Located<String>> CELLS = Option.optional(
            "cells",
            ValueTypes.TEXT.located(),
            "In place of a field: a formula over the line's fields c1, c2 and so on.");
    private static final Option<String> BLOCK = Option.withDefault(
            "block",
            ValueTypes.choice(List.of("false", "true", "first", "last", "all")),
            "false",
            "Whether each row of the table that starts at the offset is a match. Of several tables, true takes all.");
    private static final Option<String> UNTIL = Option.optional(
                    "until", ValueTypes.TEXT, "A text on the line that ends the block.")
            .rarely();
    private static final Option<String> SEPARATORS = Option.optional(
                    "separators", ValueTypes.TEXT, "The characters between fields, in place of blanks and , ; : = |")
            .rarely();
    private static final Option<Boolean> TOUCHING = Option.withDefault(
                    "touching",
                    ValueTypes.FLAG,
                    "false",
                    "Takes the columns or the regex's group as they are, although digits touch them.")
            .rarely();
    private static final Option<String> COLUMN =
            Option.optional("column", ValueTypes.TEXT, "For a CSV file: the column's name. Each row is a match.");
    private static final Option<String> POINTER = Option.optional(
            "pointer",
            ValueTypes.TEXT.where(text -> text.startsWith("/"), "a JSON pointer, such as /results/0/stress"),
            "For a JSON file: where the number is. Each item of a list is a match.");
    private static final Option<Match> MATCH = Option.withDefault(
            "match",
            Match.TYPE,
            "last",
            "Which match is used: first, last, least, greatest, greatest-magnitude, or such as 3 or 3 of 7.");
    private static final Option<String> DECIMAL = Option.withDefault(
                    "decimal",
                    ValueTypes.choice(List.of("point", "comma")),
                    "point",
                    "The decimal separator in the solver's numbers.")
            .rarely();
    private static final Option<Boolean> THOUSANDS = Option.withDefault(
                    "thousands",
                    ValueTypes.FLAG,
                    "false",
                    "Whether the numbers have grouped thousands, as 1,234.5 has.")
            .rarely();
    private static final Option<String> SUFFIX = Option.optional(
                    "suffix", ValueTypes.TEXT, "A unit that touches the number; or spice, which reads 4.7u as 4.7e-6.")
            .rarely();
    private static final Option<Located<String>> FORMULA = Option.optional(
            "formula",
            ValueTypes.TEXT.located(),
            "In place of reading: a formula over the inputs and the other outputs.");

    private static final Option<Boolean> FALLING = Option.withDefault(
                    "falling",
                    ValueTypes.FLAG,
                    "false",
                    "Whether the solver writes the abscissa from its greatest value down.")
            .rarely();
    private static final Option<Double> REACH =
            Option.optional("reach", ValueTypes.NUMBER, "A run fails if its abscissa does not reach this value.");
    private static final Option<Settings> ALONG = Option.optional(
            "along",
            ValueTypes.group(
                    List.of(COLUMN, FIELD, COLUMNS, CELLS, REGEX, POINTER, ANCHOR, OFFSET, FALLING, REACH),
                    "a group such as {column: t} or {field: 1}"),
            "For a curve: where its abscissa is. Each match of the rule is then a point.");

    /** All of them. */
    public static final List<Option<?>> OPTIONS = List.of(
            FILE,
            STEP,
            REGEX,
            ANCHOR,
            OFFSET,
            BLOCK,
            UNTIL,
            FIELD,
            COLUMNS,
            CELLS,
            COLUMN,
            POINTER,
            ALONG,
            MATCH,
            SEPARATORS,
            TOUCHING,
            DECIMAL,
            THOUSANDS,
            SUFFIX,
            FORMULA);

    private RuleKeys() {}

    static boolean isFormula(Settings rule) {
        return rule.has(FORMULA);
    }

    /** {@code curve} is present if the output is one, and {@code steps} are the names of the run's steps. */
    static Rule rule(
            String output,
            Optional<CurveOutput> curve,
            Settings rule,
            Function<Located<String>, Rule> formulas,
            List<String> steps) {
        if (isFormula(rule)) {
            refuseOthers(rule, FORMULA, OPTIONS);
            return formulas.apply(rule.get(FORMULA));
        }
        Notation notation = new Notation(
                rule.get(DECIMAL).equals("comma"),
                rule.get(THOUSANDS),
                rule.find(SUFFIX).orElse(""));
        String block = rule.get(BLOCK);
        Choice.Blocks blocks = block.equals("first")
                ? Choice.Blocks.FIRST
                : block.equals("last") ? Choice.Blocks.LAST : Choice.Blocks.ALL;
        Source source = source(rule, steps);
        Finder finder = finder(output, rule, notation);
        if (curve.isPresent()) {
            Settings along = rule.find(ALONG)
                    .orElseThrow(() -> rule.place()
                            .refuse(
                                    "The rule for the curve '" + output + "' does not say where its "
                                            + curve.get().along() + " is.",
                                    "Add 'along', such as "
                                            + (rule.has(COLUMN)
                                                    ? "along: {column: "
                                                            + curve.get().along() + "}."
                                                    : "along: {field: 1}.")));
            refuseOthers(rule, ALONG, List.of(MATCH));
            return new CurveRule(
                    curve.get(),
                    source,
                    finder,
                    abscissa(output, along, finder, notation),
                    notation,
                    blocks,
                    along.get(FALLING),
                    along.find(REACH));
        }
        if (rule.has(ALONG)) {
            throw rule.placeOf(ALONG)
                    .refuse(
                            "The rule for '" + output + "' has 'along', and that output is not a curve.",
                            "Under 'outputs', give it the name of its abscissa, such as along: time.");
        }
        return new FileRule(
                output,
                source,
                finder,
                notation,
                rule.get(MATCH),
                blocks,
                block.equals("false") ? rule.has(MATCH) : !block.equals("true"));
    }

    /** A field, columns or cells alone are those of the rows that have the curve's values. */
    private static Finder abscissa(String output, Settings along, Finder values, Notation notation) {
        if (Stream.of(REGEX, COLUMN, POINTER, ANCHOR).anyMatch(along::has)) {
            return finder(output, along, notation);
        }
        if (!(values instanceof AnchorFinder rows)
                || Stream.of(FIELD, COLUMNS, CELLS).noneMatch(along::has)) {
            throw along.place()
                    .refuse(
                            "'along' does not say where the abscissa of '" + output + "' is.",
                            "Give it the kind of key that finds the values: 'column', 'field', 'regex' or 'pointer'.");
        }
        RowValue value = along.has(FIELD)
                ? new RowValue.Field(along.get(FIELD), rows.value().separators())
                : along.has(CELLS)
                        ? RowValue.Cells.of(
                                along.get(CELLS), output, rows.value().separators())
                        : rowValue(output, along);
        return new AnchorFinder(
                rows.anchor(),
                along.has(OFFSET) ? along.get(OFFSET) : rows.offset(),
                value,
                rows.blocks(),
                rows.until());
    }

    private static Source source(Settings rule, List<String> steps) {
        refuseOthers(rule, FILE, List.of(STEP));
        Optional<FilePattern> file = rule.find(FILE)
                .map(FilePattern::of)
                .filter(named -> !named.text().equals(Invocation.STANDARD_OUTPUT));
        if (file.isPresent()) {
            return new Source.Named(file.get());
        }
        Optional<Located<String>> step = rule.find(STEP);
        if (step.isPresent() && !steps.contains(step.get().value())) {
            throw step.get()
                    .place()
                    .refuse(
                            "There is no step '" + step.get().value() + "'.",
                            steps.contains("")
                                    ? "Remove the key: the solver has one command."
                                    : Spelling.suggest(step.get().value(), steps));
        }
        return new Source.Printed(step.map(named -> List.of(named.value())).orElse(steps));
    }

    private static Finder finder(String output, Settings rule, Notation notation) {
        List<Option<?>> ways =
                List.of(REGEX, COLUMN, POINTER, ANCHOR, OFFSET, BLOCK, UNTIL, FIELD, COLUMNS, CELLS, SEPARATORS);
        Stream.of(REGEX, COLUMN, POINTER).forEach(way -> refuseOthers(rule, way, ways));
        refuseOthers(rule, COLUMNS, List.of(FIELD, CELLS, SEPARATORS));
        refuseOthers(rule, CELLS, List.of(FIELD));
        if (rule.has(REGEX)) {
            return RegexFinder.of(rule.get(REGEX), output, notation, rule.get(TOUCHING));
        }
        if (rule.get(TOUCHING) && !rule.has(COLUMNS)) {
            throw rule.placeOf(TOUCHING)
                    .refuse(
                            "'touching' needs 'columns' or a 'regex'.",
                            "Give the number's columns, or remove the key.");
        }
        if (rule.has(COLUMN)) {
            return new CsvFinder(rule.get(COLUMN));
        }
        if (rule.has(POINTER)) {
            return new JsonFinder(JsonPointer.compile(rule.get(POINTER)));
        }
        boolean blocks = !rule.get(BLOCK).equals("false");
        if (!rule.has(ANCHOR)
                && (blocks
                        || rule.has(OFFSET)
                        || Stream.of(FIELD, COLUMNS, CELLS).noneMatch(rule::has))) {
            throw rule.place()
                    .refuse(
                            "The rule for '" + output + "' does not say where the number is.",
                            blocks
                                    ? "Give it an 'anchor': a text above the block."
                                    : "Give it a 'regex', an 'anchor', a CSV 'column', a JSON 'pointer' or a 'formula'.");
        }
        if (rule.has(UNTIL) && !blocks) {
            throw rule.placeOf(UNTIL)
                    .refuse("'until' ends a block, and the rule has none.", "Add 'block: true', or remove the key.");
        }
        return new AnchorFinder(
                new Anchor(rule.find(ANCHOR).orElse(""), false),
                rule.get(OFFSET),
                rowValue(output, rule),
                blocks,
                rule.find(UNTIL).orElse(""));
    }

    private static RowValue rowValue(String output, Settings rule) {
        String separators = rule.find(SEPARATORS).orElse("");
        if (rule.has(COLUMNS)) {
            return new RowValue.Columns(
                    rule.get(COLUMNS).get(0), rule.get(COLUMNS).get(1), rule.get(TOUCHING));
        }
        return rule.has(CELLS)
                ? RowValue.Cells.of(rule.get(CELLS), output, separators)
                : new RowValue.Field(rule.get(FIELD), separators);
    }

    private static void refuseOthers(Settings rule, Option<?> given, List<Option<?>> others) {
        for (Option<?> other : others) {
            if (rule.has(given) && !other.equals(given) && rule.has(other)) {
                throw rule.placeOf(other)
                        .refuse(
                                "'" + other.name() + "' cannot be used together with '" + given.name() + "'.",
                                "Remove one of them.");
            }
        }
    }
}

package org.sonde.solver.internal.reading;

import com.fasterxml.jackson.core.JsonPointer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.options.Field;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Invocation;

/** The keys of a rule under {@code read}. */
public final class RuleKeys {
    private static final int FARTHEST = 1_000_000;
    private static final Option<Located<String>> FILE = Option.optional(
            "file", ValueTypes.TEXT.located(), "The file in the run's folder. Without it, standard output is read.");
    private static final Option<String> REGEX = Option.optional(
            "regex", ValueTypes.TEXT, "Applied line by line; group 1 is the number. {number} stands for any number.");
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
    private static final Option<String> COLUMN =
            Option.optional("column", ValueTypes.TEXT, "For a CSV file: the column's name. Each row is a match.");
    private static final Option<String> POINTER = Option.optional(
            "pointer",
            ValueTypes.TEXT.where(text -> text.startsWith("/"), "a JSON pointer, such as /results/0/stress"),
            "For a JSON file: where the number is. Each item of a list is a match.");
    private static final Option<Match> MATCH = Option.withDefault(
            "match", Match.TYPE, "last", "Which match is used: first, last, least, greatest, or such as 3 or 3 of 7.");
    private static final Option<String> DECIMAL = Option.withDefault(
            "decimal",
            ValueTypes.choice(List.of("point", "comma")),
            "point",
            "The decimal separator in the solver's numbers.");
    private static final Option<Located<String>> FORMULA = Option.optional(
            "formula",
            ValueTypes.TEXT.located(),
            "In place of reading: a formula over the inputs and the other outputs.");

    /** All of them. */
    public static final List<Option<?>> OPTIONS =
            List.of(FILE, REGEX, ANCHOR, OFFSET, FIELD, COLUMNS, COLUMN, POINTER, MATCH, DECIMAL, FORMULA);

    private RuleKeys() {}

    static boolean isFormula(Settings rule) {
        return rule.has(FORMULA);
    }

    /** {@code names} are those that a formula may use. */
    static Rule rule(String output, Settings rule, List<String> names) {
        if (isFormula(rule)) {
            refuseOthers(rule, FORMULA, OPTIONS);
            return FormulaRule.of(output, rule.get(FORMULA), names);
        }
        Path file = rule.find(FILE)
                .map(name -> RunPaths.inFolder(name.value(), name.place()))
                .orElse(Path.of(Invocation.STANDARD_OUTPUT));
        return new FileRule(
                output,
                file,
                finder(output, rule),
                rule.get(MATCH),
                rule.get(DECIMAL).equals("comma"));
    }

    private static Finder finder(String output, Settings rule) {
        List<Option<?>> ways = List.of(REGEX, COLUMN, POINTER, ANCHOR, OFFSET, FIELD, COLUMNS);
        Stream.of(REGEX, COLUMN, POINTER).forEach(way -> refuseOthers(rule, way, ways));
        refuseOthers(rule, COLUMNS, List.of(FIELD));
        if (rule.has(REGEX)) {
            return RegexFinder.of(rule.get(REGEX), output, rule.placeOf(REGEX));
        }
        if (rule.has(COLUMN)) {
            return new CsvFinder(rule.get(COLUMN));
        }
        if (rule.has(POINTER)) {
            return new JsonFinder(JsonPointer.compile(rule.get(POINTER)));
        }
        if (!rule.has(ANCHOR) && (rule.has(OFFSET) || !rule.has(FIELD) && !rule.has(COLUMNS))) {
            throw rule.place()
                    .refuse(
                            "The rule for '" + output + "' does not say where the number is.",
                            "Give it a 'regex', an 'anchor', a CSV 'column', a JSON 'pointer' or a 'formula'.");
        }
        return new AnchorFinder(
                rule.find(ANCHOR).orElse(""),
                rule.get(OFFSET),
                rule.get(FIELD),
                rule.find(COLUMNS).orElse(List.of()));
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

package org.sonde.solver.internal.command;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.sonde.options.Field;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.solver.internal.reading.SuccessTexts;
import org.sonde.solver.job.FilePattern;

/**
 * What says that a process has succeeded.
 *
 * @param exitCodes empty if the user has named none
 */
record Success(Optional<Set<Long>> exitCodes, SuccessTexts texts, Optional<Duration> quiet) {
    private static final ValueType<List<String>> TEXTS = oneOrMore(
            ValueTypes.TEXT.where(
                    text -> !text.isBlank() && text.lines().count() == 1 && !text.endsWith("\n"), "a text of one line"),
            "a text, or a list of texts");
    private static final Option<List<Long>> EXIT_CODES = Option.optional(
            "exit-codes",
            oneOrMore(ValueTypes.WHOLE_NUMBER, "a list such as [0, 8]").shownAs(Field.Kind.NUMBERS.field()),
            "The exit codes of a run that succeeded, in place of 0.");
    private static final Option<List<String>> REQUIRE =
            Option.optional("require", TEXTS, "A text that must appear, or a list of them.");
    private static final Option<List<String>> FORBID =
            Option.optional("forbid", TEXTS, "A text that must not appear, or a list of them.");
    private static final Option<Located<String>> FILE = Option.optional(
            "file",
            ValueTypes.TEXT.located(),
            "Where to look for those texts, in place of the standard output and error.");
    private static final Option<Duration> QUIET = Option.optional(
                    "quiet",
                    ValueTypes.scalar(
                            "a time such as 30s or 10m, or 0",
                            text -> text.matches("0s?")
                                    ? Optional.of(Duration.ZERO)
                                    : ValueTypes.DURATION.parser().parse("", Node.of(text))),
                    "How long processes that the command leaves must be idle before the results are read: 15s, unless given.")
            .rarely();

    static final Option<Settings> OPTION = Option.optional(
            "success",
            ValueTypes.group(
                    List.of(EXIT_CODES, REQUIRE, FORBID, FILE, QUIET), "a group such as {forbid: NOT CONVERGED}"),
            "What says that the solver has succeeded.");

    static final Success USUAL = new Success(Optional.empty(), SuccessTexts.NONE, Optional.empty());

    /** From the group that has the key {@code success}, or has not. */
    static Success of(Settings owner) {
        if (!owner.has(OPTION)) {
            return USUAL;
        }
        Settings keys = owner.get(OPTION);
        SuccessTexts texts = new SuccessTexts(
                keys.find(REQUIRE).orElse(List.of()),
                keys.find(FORBID).orElse(List.of()),
                keys.find(FILE).map(FilePattern::of));
        if (texts.isEmpty() && keys.has(FILE)) {
            throw keys.placeOf(FILE)
                    .refuse("'success' names a file, and no text to look for in it.", "Add 'require' or 'forbid'.");
        }
        return new Success(keys.find(EXIT_CODES).map(TreeSet::new), texts, keys.find(QUIET));
    }

    /** Empty if nothing is asked. */
    String signature() {
        return exitCodes.map(Set::toString).orElse("") + texts.signature();
    }

    private static <T> ValueType<List<T>> oneOrMore(ValueType<T> item, String description) {
        ValueType<List<T>> list = ValueTypes.listOf(item, description).where(items -> !items.isEmpty(), description);
        return ValueType.of(
                description,
                (key, node) -> node instanceof Node.Scalar
                        ? item.parser().parse(key, node).map(List::of)
                        : list.parser().parse(key, node));
    }
}

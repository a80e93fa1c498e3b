package org.sonde.ui.internal.form;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.sonde.options.Field;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.messages.Words;
import org.sonde.ui.internal.widgets.Choice;

/** The kind of one input, and the fields that go with that kind. */
final class InputFields {
    private static final String LAW = "law";
    private static final String SD = "sd";
    private static final String COV = "cov";
    private static final String CHOICES = "choices";

    /** The kinds that have no law, each named by its key. */
    private static final List<String> LISTED = List.of("range", "values", CHOICES, "value");

    private static final Set<String> OF_RANGES = Set.of("scale", "integer");
    private static final Set<String> SELDOM = Set.of("data", "column", "truncate");

    private final Draft draft;
    private final Route item;
    private final Rebuilt<String> fields;

    /** The kind of an input whose one key is still empty. */
    private String picked = LISTED.get(0);

    InputFields(Composite parent, Draft draft, Route item) {
        this.draft = draft;
        this.item = item;
        Composite row = OptionRows.row(parent, Messages.text("form.lawKind"), 3);
        Choice<String> kinds = new Choice<>(row, Messages.text("form.lawKind"), Words::title, this::pick);
        OptionRows.narrow(kinds.control(), Messages.text("form.lawInputScatters"));
        List<String> laws = keys("").stream()
                .filter(key -> key.name().equals(LAW))
                .flatMap(key -> key.type().field().choices().stream())
                .toList();
        draft.listen(
                row,
                () -> kinds.show(Stream.concat(LISTED.stream(), laws.stream()).toList(), kind()));
        fields = new Rebuilt<>(parent, draft, this::kind, this::build);
    }

    /** Such as "Gumbel (maxima), mean 1000, sd 150". */
    static String describe(StudyText text, Route item) {
        String law = text.word(item.then(LAW)).toLowerCase(Locale.ROOT);
        Stream<String> parts = text.keys(item).stream()
                .filter(key ->
                        !List.of("name", "unit", "was", "fixed-before", LAW).contains(key))
                .flatMap(key -> text.get(item.then(key)).stream()
                        .map(value -> key + " "
                                + (value instanceof Node.Mapping
                                        ? String.join(", ", text.keys(item.then(key)))
                                        : FieldText.show(Field.Kind.NUMBERS, value))));
        return Stream.concat(Stream.of(law).filter(any -> !law.isEmpty()).map(Words::title), parts)
                .collect(Collectors.joining(", "));
    }

    private String kind() {
        String law = draft.word(item.then(LAW)).toLowerCase(Locale.ROOT);
        picked = LISTED.stream()
                .filter(key -> law.isEmpty() && draft.text().get(item.then(key)).isPresent())
                .findFirst()
                .orElse(picked);
        return law.isEmpty() ? picked : law;
    }

    /** The new kind keeps the keys that it shares with the old. */
    private void pick(String kind) {
        if (kind.equals(kind())) {
            return;
        }
        boolean listed = LISTED.contains(kind);
        picked = listed ? kind : picked;
        draft.edit(given -> {
            StudyText text =
                    Draft.put(given, item.then(LAW), Optional.of(Node.of(kind)).filter(any -> !listed));
            List<String> kept = keys(kind).stream().map(Option::name).toList();
            for (String key : text.keys(item)) {
                text = kept.contains(key) && !key.equals("scale") ? text : text.without(item.then(key));
            }
            return kind.equals(CHOICES)
                    ? text.with(item.then(CHOICES), Node.of(List.of("A", "B")))
                    : kind.startsWith("value") ? withMeanAs(given, text, kind) : text;
        });
        fields.update();
    }

    private StudyText withMeanAs(StudyText before, StudyText text, String key) {
        return Draft.put(
                text,
                item.then(key),
                before.get(item.then("mean")).map(mean -> key.equals("value") ? mean : Node.of(List.of(mean))));
    }

    private static List<Option<?>> keys(String kind) {
        return StudyParts.inputKeys(Optional.of(kind)).stream()
                .filter(key -> !LISTED.contains(kind) || suits(key.name(), kind))
                .toList();
    }

    private static boolean suits(String key, String kind) {
        if (key.equals("probabilities")) {
            return kind.equals("values") || kind.equals(CHOICES);
        }
        return OF_RANGES.contains(key)
                ? kind.equals("range") || !kind.equals(CHOICES) && key.equals("integer")
                : key.equals(kind) || !LISTED.contains(key);
    }

    private void build(Composite holder, String kind) {
        List<Option<?>> keys = keys(kind).stream()
                .filter(key -> !List.of("name", "unit", LAW, COV, CHOICES).contains(key.name()))
                .toList();
        if (kind.equals(CHOICES)) {
            new CatalogueTable(holder, draft, draft.slot(item.then(CHOICES)));
        }
        List<String> names = keys.stream().map(Option::name).toList();
        Predicate<String> usual = LISTED.contains(kind)
                ? kind::equals
                : kind.equals("auto")
                        ? "data"::equals
                        : names.contains(SD) ? List.of("mean", SD, "range")::contains : key -> !SELDOM.contains(key);
        new OptionRows(
                        holder,
                        draft,
                        "inputs",
                        key -> key.equals(Route.of(SD)) ? scatter() : draft.slot(item.then(key)))
                .addAll(keys, key -> key.rare() || !usual.test(key.name()), Messages.text("form.moreThisInput"));
    }

    /** The standard deviation. A percentage is written as {@code cov}. */
    private Slot scatter() {
        return new Slot(
                () -> draft.text()
                        .get(item.then(SD))
                        .or(() -> draft.text()
                                .get(item.then(COV))
                                .map(cov ->
                                        Node.of(shifted(FieldText.plain(cov), 2).orElse(FieldText.plain(cov)) + "%"))),
                value -> {
                    Optional<String> share = value.map(FieldText::plain)
                            .filter(typed -> typed.endsWith("%"))
                            .flatMap(typed -> shifted(typed.substring(0, typed.length() - 1), -2));
                    draft.edit(text -> share.isPresent()
                            ? Draft.put(text, item.then(COV), share.map(Node::of))
                                    .without(item.then(SD))
                            : Draft.put(text, item.then(SD), value).without(item.then(COV)));
                });
    }

    /** The number times a power of ten, without the rounding error of a product. */
    private static Optional<String> shifted(String number, int power) {
        return Decimals.parse(number.strip().replace(',', '.'))
                .map(value -> BigDecimal.valueOf(value)
                        .scaleByPowerOfTen(power)
                        .stripTrailingZeros()
                        .toPlainString());
    }
}

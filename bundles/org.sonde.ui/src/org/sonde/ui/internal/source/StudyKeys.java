package org.sonde.ui.internal.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonde.options.Field;
import org.sonde.options.Option;
import org.sonde.options.ValueTypes;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.form.Contributed;

/**
 * The keys and values that may stand at a place in a study, from the options that Sonde and its contributions declare.
 */
record StudyKeys(StudyText text, Optional<String> law) {
    private static final String TYPE = "type";
    private static final List<String> SECTIONS =
            List.of("inputs", "outputs", "solver", "launcher", "goal", "questions", "model", "strategy");

    /** The options of the group that some keys lead to. */
    List<Option<?>> optionsIn(List<String> keys) {
        if (keys.isEmpty()) {
            return Stream.<Stream<Option<?>>>of(
                            SECTIONS.stream().map(StudyKeys::plain),
                            StudyParts.generalKeys().stream(),
                            Stream.of(StudyParts.conditionsKey(), StudyParts.fidelityKey()))
                    .flatMap(options -> options)
                    .toList();
        }
        Optional<Contributed<?>> place = placeAt(keys);
        if (place.isPresent()) {
            List<Option<?>> common = place.get().equals(Contributed.GOAL) ? StudyParts.commonGoalKeys() : List.of();
            return Stream.<List<Option<?>>>of(List.of(plain(TYPE)), place.get().options(text), common)
                    .flatMap(List::stream)
                    .toList();
        }
        return switch (String.join("/", keys)) {
            case "inputs" -> StudyParts.inputKeys(law);
            case "outputs" -> StudyParts.outputKeys();
            case "model" -> StudyParts.modelKeys();
            case "strategy" -> StudyParts.strategyKeys();
            default -> membersAt(keys);
        };
    }

    private List<Option<?>> membersAt(List<String> keys) {
        Predicate<Option<?>> byName = option -> option.type().field().kind() == Field.Kind.GROUPS;
        return optionAt(keys)
                .filter(byName.negate())
                .or(() -> optionAt(keys.subList(0, keys.size() - 1)).filter(byName))
                .map(option -> option.type().members())
                .orElse(List.of());
    }

    /** The words that the last key may have as its value. */
    List<String> valuesOf(List<String> keys) {
        String key = keys.get(keys.size() - 1);
        Optional<Contributed<?>> place = placeAt(key.equals(TYPE) ? keys.subList(0, keys.size() - 1) : keys);
        if (place.isPresent()) {
            return Catalog.installed().ids(place.get().point());
        }
        if (List.of("above", "below", "between").contains(key)) {
            return StudyParts.names(text, StudyParts.INPUTS);
        }
        Field field = optionAt(keys).map(option -> option.type().field()).orElse(Field.Kind.TEXT.field());
        return field.kind() == Field.Kind.OUTPUT
                        || List.of("minimize", "maximize").contains(key)
                ? StudyParts.names(text, StudyParts.OUTPUTS)
                : field.choices();
    }

    private Optional<Option<?>> optionAt(List<String> keys) {
        return keys.isEmpty()
                ? Optional.empty()
                : optionsIn(keys.subList(0, keys.size() - 1)).stream()
                        .filter(option -> option.name().equals(keys.get(keys.size() - 1)))
                        .findFirst();
    }

    private static Optional<Contributed<?>> placeAt(List<String> keys) {
        return Stream.<Contributed<?>>of(
                        Contributed.SOLVER,
                        Contributed.GOAL,
                        Contributed.LAUNCHER,
                        Contributed.KERNEL,
                        Contributed.CRITERION)
                .filter(place -> place.route().steps().equals(keys))
                .findFirst();
    }

    private static Option<?> plain(String name) {
        return Option.optional(name, ValueTypes.ANY, "");
    }
}

package org.sonde.study.file;

import java.util.ArrayList;
import java.util.List;
import org.sonde.options.BadInputException;
import org.sonde.options.Contribution;
import org.sonde.options.Entry;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.catalog.ExtensionPoint;

/** A contribution that a study names, with the settings that it gives it. */
public record Chosen<T extends Contribution>(String id, T contribution, Settings settings) {
    private static final Option<Located<String>> TYPE =
            Option.required("type", ValueTypes.TEXT.located(), "The id of the contribution.");

    /** Reads either an id alone, or {@code {type: id, option: ...}}. */
    static <T extends Contribution> Chosen<T> read(Node node, ExtensionPoint<T> point, Catalog catalog) {
        return read(node, point, catalog, List.of());
    }

    /** The same with {@code more} keys than the contribution's own. */
    static <T extends Contribution> Chosen<T> read(
            Node node, ExtensionPoint<T> point, Catalog catalog, List<Option<?>> more) {
        Node.Mapping mapping = node instanceof Node.Mapping given
                ? given
                : new Node.Mapping(List.of(new Entry<>(TYPE.name(), node.place(), node)), node.place());
        Located<String> written = TYPE.type()
                .read(
                        point.noun(),
                        mapping.option(TYPE.name()).orElseThrow(() -> missingType(mapping, point, catalog)));
        Located<String> id = new Located<>(
                Spelling.inAnyCase(written.value(), catalog.ids(point)).orElse(written.value()), written.place());
        T contribution = catalog.load(point, id);
        List<Option<?>> options = new ArrayList<>(contribution.options());
        options.add(0, TYPE);
        more.stream()
                .filter(key -> contribution.options().stream()
                        .noneMatch(own -> own.name().equals(key.name())))
                .forEach(options::add);
        return new Chosen<>(
                id.value(), contribution, Settings.read("the " + point.noun() + " " + id.value(), mapping, options));
    }

    private static BadInputException missingType(Node.Mapping mapping, ExtensionPoint<?> point, Catalog catalog) {
        return mapping.entries().stream()
                .filter(entry ->
                        Spelling.nearest(entry.key(), List.of(TYPE.name())).isPresent())
                .findFirst()
                .map(entry -> entry.place()
                        .refuse(
                                "Unknown key '" + entry.key() + "' in the " + point.noun() + ".",
                                "Did you mean 'type'?"))
                .orElseGet(() -> mapping.place()
                        .refuse(
                                "The " + point.noun() + " has no 'type'.",
                                "Add it, as one of: " + String.join(", ", catalog.ids(point)) + "."));
    }
}

package org.sonde.study.journal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.BadInputException;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyColumns;
import org.sonde.study.text.Json;

/**
 * The inputs of a run, as a record has them.
 *
 * @param numbers NaN for a choice whose name is no number
 * @param words the names of those choices, by the input's place
 * @param properties of the run's choices, each under INPUT.PROPERTY
 */
record RunInputs(NamedValues numbers, Map<Integer, String> words, Map<String, String> properties) {

    /** The keys of a record for these inputs. */
    static Map<String, Object> write(InputSpace space, double[] point) {
        Map<String, Object> keys = Json.object("inputs", space.shown(point));
        Map<String, String> properties = new TreeMap<>();
        IntStream.range(0, point.length)
                .forEach(j -> properties.putAll(propertiesOf(space.inputs().get(j), point[j])));
        if (!properties.isEmpty()) {
            keys.put("properties", properties);
        }
        return keys;
    }

    static RunInputs read(Node.Mapping record, UnaryOperator<List<String>> shared) {
        List<Entry<String>> entries =
                Fields.field(record, "inputs", ValueTypes.mapOf(ValueTypes.TEXT, "values by name"));
        double[] values = entries.stream()
                .mapToDouble(entry -> Decimals.parse(entry.value()).orElse(Double.NaN))
                .toArray();
        return new RunInputs(
                new NamedValues(
                        "inputs", shared.apply(entries.stream().map(Entry::key).toList()), values, record.place()),
                Map.copyOf(IntStream.range(0, values.length)
                        .filter(j -> Double.isNaN(values[j]))
                        .boxed()
                        .collect(Collectors.toMap(j -> j, j -> entries.get(j).value()))),
                Map.copyOf(Fields.texts(record, "properties")));
    }

    private static Map<String, String> propertiesOf(Input input, double value) {
        return input.kind() instanceof InputKind.Choices choices
                ? choices.properties().entrySet().stream()
                        .collect(Collectors.toMap(
                                entry -> input.name() + "." + entry.getKey(),
                                entry -> entry.getValue().get((int) value)))
                : Map.of();
    }

    List<String> names() {
        return numbers.names();
    }

    RunInputs renamed(Map<String, String> formerNames) {
        if (formerNames.isEmpty()) {
            return this;
        }
        Map<String, String> present = new HashMap<>(properties);
        formerNames.forEach((name, former) -> properties.forEach((key, value) -> {
            if (key.startsWith(former + ".")) {
                present.put(name + key.substring(former.length()), value);
            }
        }));
        return new RunInputs(numbers.renamed(formerNames), words, present);
    }

    double[] of(Study study) {
        return renamed(study.formerNames()).in(study.variables().space(), study.formerValues());
    }

    /**
     * The point in a study's inputs. The study may have gained a constant, an input with a former value, or one that
     * only its goal uses, but may have lost none.
     */
    private double[] in(InputSpace space, Map<String, Double> formerValues) {
        List<String> wanted = space.names();
        boolean same = wanted.equals(names());
        if (!same
                && (!wanted.containsAll(names())
                        || space.inputs().stream()
                                .anyMatch(input -> StudyColumns.isNeeded(input)
                                        && !names().contains(input.name())
                                        && !(formerValues.containsKey(input.name())
                                                && input.choices().isEmpty())))) {
            throw numbers.mismatch(wanted);
        }
        return Rows.of(wanted.size(), j -> {
            Input input = space.inputs().get(j);
            int index = same ? j : names().indexOf(input.name());
            Double former = formerValues.get(input.name());
            return index < 0 && former != null && input.choices().isEmpty()
                    ? asSet(input, former)
                    : value(input, index);
        });
    }

    private double value(Input input, int index) {
        if (index < 0) {
            return input.nominal();
        }
        double number = numbers.values()[index];
        if (input.kind() instanceof InputKind.Choices choices) {
            int choice = choices.indexOf(text(index))
                    .orElseThrow(() -> changed(input.name(), text(index), "no such choice"));
            propertiesOf(input, choice).forEach((key, now) -> {
                String then = properties.getOrDefault(key, now);
                if (!then.equals(now)
                        && !(Decimals.parse(now).isPresent()
                                && Decimals.parse(now).equals(Decimals.parse(then)))) {
                    throw changed(key, then, now);
                }
            });
            return choice;
        }
        if (Double.isNaN(number)) {
            throw changed(input.name(), text(index), "a number there");
        }
        return asSet(input, number);
    }

    private double asSet(Input input, double number) {
        if (!input.isConstant()) {
            return number;
        }
        // A third party's solver may have rounded it.
        return input.constants().stream()
                .filter(constant -> Math.abs(number - constant) <= 1e-9 * Math.abs(number))
                .findFirst()
                .orElseThrow(() -> changed(
                        input.name(),
                        Decimals.exact(number),
                        input.constants().stream().map(Decimals::exact).collect(Collectors.joining(" or "))));
    }

    private String text(int index) {
        return Objects.requireNonNullElseGet(words.get(index), () -> Decimals.exact(numbers.values()[index]));
    }

    private BadInputException changed(String name, String then, String now) {
        return numbers.place()
                .refuse(
                        "This run was made with " + name + " = " + then + ", and the study now has " + now + ".",
                        "Put it back as it was, or start afresh in another folder with --dir.");
    }
}

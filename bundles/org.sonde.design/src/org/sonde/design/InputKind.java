package org.sonde.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.numerics.law.ConditionalLaw;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;

/** Which values an input can take. An array of inputs has the value itself, and for a named choice its index. */
public sealed interface InputKind {
    InputKind CONTINUOUS = new Continuous(false, Optional.empty());

    /** The values that it can take, in rising order, if they are listed. */
    default List<Double> levels() {
        return List.of();
    }

    /** Whether its values are listed, and were typed as whole numbers. */
    default boolean typedWhole() {
        return false;
    }

    /**
     * Any value between its bounds.
     *
     * @param logarithmic whether its ratios matter, and not its differences
     * @param fit present if its law is fitted to measurements
     * @param given present if its law depends on earlier inputs. The input's own law is then the average over them
     */
    record Continuous(boolean logarithmic, Optional<FittedLaw> fit, Optional<ConditionalLaw> given)
            implements InputKind {
        public Continuous(boolean logarithmic, Optional<FittedLaw> fit) {
            this(logarithmic, fit, Optional.empty());
        }
    }

    /** Any whole number between its bounds. */
    record Whole() implements InputKind {}

    /**
     * One value.
     *
     * @param typedWhole whether the user wrote it with no point or exponent
     */
    record Constant(double value, boolean typedWhole) implements InputKind {
        @Override
        public List<Double> levels() {
            return List.of(value);
        }
    }

    /**
     * The level of fidelity. Goals see it as a constant, at the finest level. Only the engine gives a run another.
     *
     * @param values one for each level, the finest last
     * @param costs of a run at each level, in rising order
     * @param typedWhole whether the user wrote all the values with no point or exponent
     */
    record Fidelity(List<Double> values, List<Double> costs, boolean typedWhole) implements InputKind {
        public Fidelity {
            values = List.copyOf(values);
            costs = List.copyOf(costs);
        }

        @Override
        public List<Double> levels() {
            return List.of(values.get(values.size() - 1));
        }
    }

    /**
     * Ordered values, such as stock sizes.
     *
     * @param typedWhole whether the user wrote all of them with no point or exponent
     */
    record Values(List<Double> levels, boolean typedWhole) implements InputKind {
        public Values {
            levels = levels.stream().sorted().toList();
        }
    }

    /**
     * Named choices, which have no order.
     *
     * @param properties by name, each with a text for every choice
     */
    record Choices(List<String> names, Map<String, List<String>> properties) implements InputKind {
        public Choices {
            names = List.copyOf(names);
            properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
        }

        @Override
        public List<Double> levels() {
            return IntStream.range(0, names.size()).asDoubleStream().boxed().toList();
        }

        /** The choice that a text names. Case counts only where it tells two apart, and 8.0 names the choice 8. */
        public Optional<Integer> indexOf(String text) {
            Optional<Double> number = Decimals.parse(text);
            return Spelling.inAnyCase(text, names)
                    .or(() -> names.stream()
                            .filter(name ->
                                    number.isPresent() && Decimals.parse(name).equals(number))
                            .findFirst())
                    .map(names::indexOf);
        }

        /** The properties that are a number for every choice. */
        public Map<String, List<Double>> numbers() {
            Map<String, List<Double>> numbers = new LinkedHashMap<>();
            properties.forEach((name, texts) -> {
                List<Double> values = texts.stream()
                        .flatMap(text -> Decimals.parse(text).stream())
                        .toList();
                if (values.size() == texts.size()) {
                    numbers.put(name, values);
                }
            });
            return numbers;
        }
    }
}

package org.sonde.design.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.gp.Features;
import org.sonde.gp.Model;
import org.sonde.gp.Trend;
import org.sonde.numerics.dense.Lists;

/** The coordinates in which the models see a study's inputs. */
public final class Coordinates {
    /** More choices than this go by their properties alone, if those tell them apart. */
    private static final int MOST_NAMED = 6;

    private Coordinates() {}

    /**
     * A named choice has a coordinate for each of its properties that varies, and one for each name, which is 1 for
     * that choice alone. The length scales then say how far the properties explain the choices. Other inputs have one
     * coordinate, on their scale.
     *
     * @param ofTheGoal whether they are for a number that the goal derives, and that may depend on any input
     */
    public static Features of(InputSpace space, Trend trend, boolean ofTheGoal) {
        List<Features.Feature> features = new ArrayList<>();
        for (int j = 0; j < space.dimension(); j++) {
            Input input = space.whole().inputs().get(j);
            if (input.reachesOutputs() || ofTheGoal && input.use() == Input.Use.GOAL) {
                features.addAll(
                        input.kind() instanceof InputKind.Choices choices
                                ? ofChoices(input.name(), j, choices, trend.compareTo(Trend.CONSTANT) > 0)
                                : List.of(new Features.Feature(
                                        input.isLogarithmic() ? "log " + input.name() : input.name(),
                                        j,
                                        input.isLogarithmic(),
                                        List.of())));
            }
        }
        return features.isEmpty() ? Features.plain(space.names()) : new Features(space.dimension(), features);
    }

    /** A trend in the coordinates needs them {@code independent} of each other. */
    private static List<Features.Feature> ofChoices(
            String name, int input, InputKind.Choices choices, boolean independent) {
        int count = choices.names().size();
        List<Features.Feature> features = new ArrayList<>();
        choices.numbers().forEach((property, values) -> {
            if (count > 2 && !independent && Set.copyOf(values).size() > 1) {
                features.add(new Features.Feature(name + "." + property, input, false, values));
            }
        });
        long told = IntStream.range(0, count)
                .mapToObj(k -> Lists.map(features, feature -> feature.table().get(k)))
                .distinct()
                .count();
        for (int named = count == 2 || independent ? 1 : 0;
                named < count && (count <= MOST_NAMED || told < count);
                named++) {
            double level = named;
            features.add(new Features.Feature(
                    name + " = " + choices.names().get(named),
                    input,
                    false,
                    Lists.map(choices.levels(), each -> each == level ? 1.0 : 0.0)));
        }
        return features;
    }

    /** A family of models, with the length scales that it fixes for the inputs given to their coordinates. */
    static Model family(Model model, Features features) {
        return features.arePlain()
                ? model
                : new Model(
                        model.kernels(),
                        model.trend(),
                        model.estimation(),
                        model.variance(),
                        model.ranges().map(ranges -> Lists.map(features.all(), feature -> ranges.get(feature.input()))),
                        model.noiseVariance(),
                        model.tuning());
    }
}

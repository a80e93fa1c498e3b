package org.sonde.design.fit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sonde.gp.Fit;
import org.sonde.gp.Model;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Tuning;
import org.sonde.gp.ValueRange;

/**
 * Serves goals that list no interests, and ask for models through the deprecated methods of {@code Models}. Each answer
 * depends only on its request. The first model that such a goal asks for is the one that its result shows.
 */
final class UndeclaredRequests {
    private final TrainingSet data;
    private final Model family;
    private final Map<Integer, Fit> warmStarts;
    private final Map<Integer, OutputModel> firstFits = new HashMap<>();
    private final Map<Request, OutputModel> selected = new HashMap<>();
    private final Map<Integer, OutputModel> firstSelected = new HashMap<>();

    private record Request(int output, ValueRange values) {}

    UndeclaredRequests(TrainingSet data, Model family, Map<Integer, Fit> warmStarts) {
        this.data = data;
        this.family = family;
        this.warmStarts = warmStarts;
    }

    OutputModel firstFit(int output) {
        return firstFits.computeIfAbsent(
                output, index -> select(family.with(Tuning.NONE), new Request(index, ValueRange.ALL)));
    }

    OutputModel selected(int output, ValueRange values) {
        OutputModel model = selected.computeIfAbsent(new Request(output, values), request -> select(family, request));
        note(output, model);
        return model;
    }

    /** Records that the goal has been given this model. */
    void note(int output, OutputModel model) {
        firstSelected.putIfAbsent(output, model);
    }

    /** The first model that the goal was given for each output, by the output's index. */
    Map<Integer, OutputModel> firstAnswers() {
        Map<Integer, OutputModel> answers = new TreeMap<>(firstFits);
        answers.putAll(firstSelected);
        return answers;
    }

    private OutputModel select(Model tried, Request request) {
        return data.select(
                request.output,
                tried,
                firstFit -> request.values,
                Optional.empty(),
                Optional.ofNullable(warmStarts.get(request.output)));
    }
}

package org.sonde.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.design.Output;
import org.sonde.design.OutputTraits;
import org.sonde.gp.OutputModel;
import org.sonde.gp.PriorKnowledge;
import org.sonde.numerics.dense.Lists;

/** What a study assumes of its outputs beyond their values, and what became of each assumption. */
record TraitsText(Review review) {
    /** Starts each sentence on a direction, which only the author can vouch for. */
    static final String CLAIM = "It is assumed that ";

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        List<Output> outputs = review.study().variables().outputs();
        for (int k = 0; k < outputs.size(); k++) {
            String name = outputs.get(k).name();
            OutputTraits traits = outputs.get(k).traits();
            Optional<PriorKnowledge> used = review.models().stream()
                    .skip(k)
                    .findFirst()
                    .filter(model -> !model.isKnown())
                    .map(OutputModel::knowledge);
            if (!traits.gradient().isEmpty()) {
                sentences.add("The solver gives the derivatives of " + name + " by "
                        + String.join(", ", traits.gradient().keySet()) + ". They are tested against its values."
                        + unused(
                                traits.gradient().keySet(),
                                used.map(PriorKnowledge::derivatives),
                                " These are not used: "));
            }
            List<String> ways = Stream.of(
                            Map.entry("falls", traits.risesWith()), Map.entry("rises", traits.fallsWith()))
                    .filter(way -> !way.getValue().isEmpty())
                    .map(way -> "never " + way.getKey() + " as " + String.join(" or ", way.getValue()) + " rises")
                    .toList();
            if (!ways.isEmpty()) {
                sentences.add(CLAIM + name + " " + String.join(", and ", ways) + "."
                        + unused(
                                Lists.concat(traits.risesWith(), traits.fallsWith()),
                                used.map(known -> known.directions().keySet()),
                                " That is not used for: "));
            }
            if (traits.random()) {
                sentences.add(
                        "The scatter of " + name
                                + " at fixed inputs is real, and counts in the answer. Its size is estimated, and may vary with the inputs. "
                                + "It is assumed to be normal on the scale of the model, and independent of the scatter of any other output. The results list it as an input.");
            }
        }
        return sentences;
    }

    private String unused(Collection<String> inputs, Optional<Collection<Integer>> used, String lead) {
        List<String> names = review.study().variables().space().names();
        List<String> left = Lists.filter(
                inputs,
                name -> used.filter(indices -> !indices.contains(names.indexOf(name)))
                        .isPresent());
        return left.isEmpty() ? "" : lead + String.join(", ", left) + ".";
    }
}

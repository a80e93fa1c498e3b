package org.sonde.study.file;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.options.Node;
import org.sonde.options.ValueTypes;

/** Finds the inputs on which the outputs cannot depend, such as a strength that only a limit uses. */
final class UnseenInputs {
    private UnseenInputs() {}

    /**
     * The inputs, each with its use.
     *
     * @param unused the names that the solver never gets, or that the table of runs lacks
     * @param hasRuns whether the study has a table of runs, which another solver may have made
     */
    static InputSpace marked(InputSpace space, List<Node> inputs, Node goal, Set<String> unused, boolean hasRuns) {
        InputSpace marked = space.usedAs(input -> {
            if (input.kind() instanceof InputKind.Fidelity) {
                return Input.Use.SOLVER;
            }
            Optional<Boolean> seen = ((Node.Mapping) inputs.get(space.names().indexOf(input.name())))
                    .option(InputForm.SEEN.name())
                    .flatMap(node -> ValueTypes.FLAG.parser().parse("", node));
            // A cost is modelled with all the inputs in it.
            if (input.law().isEmpty()
                    || mentions(goal, input.name(), false, false)
                    || seen.orElse(!unused.contains(input.name()))) {
                return Input.Use.SOLVER;
            }
            boolean isParent = space.inputs().stream()
                    .flatMap(other -> other.given().stream())
                    .anyMatch(law -> law.parents().contains(input.name()));
            return seen.isPresent() || isInLimit(goal, input.name()) || isParent && !hasRuns
                    ? Input.Use.GOAL
                    : hasRuns ? Input.Use.SOLVER : Input.Use.NONE;
        });
        return marked.inputs().stream().anyMatch(Input::reachesOutputs) ? marked : space;
    }

    static boolean isInLimit(Node goal, String name) {
        return mentions(goal, name, false, true);
    }

    /** Whether the law of some input may be a formula of this one. */
    static boolean isInALaw(List<Node> inputs, String name) {
        return inputs.stream()
                .flatMap(input ->
                        LawForm.allKeys().stream().flatMap(key -> ((Node.Mapping) input).option(key.name()).stream()))
                .anyMatch(value -> mentions(value, name, false, false));
    }

    /** Whether a name appears in a limit, or else anywhere outside the limits. */
    private static boolean mentions(Node node, String name, boolean isLimit, boolean wantLimit) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .filter(entry -> !entry.key().matches("(?i)type|output|sample"))
                    .anyMatch(
                            entry -> mentions(entry.value(), name, entry.key().matches("(?i)above|below"), wantLimit));
        }
        if (node instanceof Node.Sequence list) {
            return list.items().stream().anyMatch(item -> mentions(item, name, isLimit, wantLimit));
        }
        return isLimit == wantLimit
                && node instanceof Node.Scalar text
                && Pattern.compile("(?<![\\p{L}\\p{N}_.])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_])")
                        .matcher(text.text())
                        .find();
    }
}

package org.sonde.ui.internal.wizard;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Node;
import org.sonde.solver.wiring.FmuDescription;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Json;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.form.VariableEdits;

/** Makes an FMU's variables the inputs and outputs of a study, and tells which are. */
public record FmuTicks(StudyText text) {
    private static final Route SET = StudyParts.SOLVER.then("set");

    /** The variables worth offering: the outputs, the parameters and the inputs, and then the others. */
    public static List<FmuDescription.Variable> offered(FmuDescription fmu) {
        List<String> order = List.of("input", "parameter", "output");
        return fmu.variables().values().stream()
                .filter(FmuDescription.Variable::isNumber)
                .sorted(Comparator.comparingInt(variable -> -order.indexOf(variable.causality())))
                .toList();
    }

    public static boolean isInput(FmuDescription.Variable variable) {
        return variable.canBeSet() && List.of("input", "parameter").contains(variable.causality());
    }

    /** The name that a variable has in the study, if it is ticked. */
    public Optional<String> nameOf(FmuDescription.Variable variable) {
        Stream<String> wired = isInput(variable)
                ? text.keys(SET).stream().filter(key -> text.word(SET.then(key)).equals(variable.name()))
                : text.keys(NewStudy.READ).stream()
                        .filter(key -> text.word(NewStudy.READ.then(key).then("variable"))
                                .equals(variable.name()));
        return Stream.concat(
                        wired, StudyParts.names(text, listOf(variable)).stream().filter(variable.name()::equals))
                .findFirst();
    }

    private static Route listOf(FmuDescription.Variable variable) {
        return isInput(variable) ? StudyParts.INPUTS : StudyParts.OUTPUTS;
    }

    /**
     * The study with a variable added, or removed if it is there. An input starts with the FMU's start value as its
     * mean.
     */
    public StudyText toggled(FmuDescription.Variable variable) {
        Route list = listOf(variable);
        List<String> names = StudyParts.names(text, list);
        Optional<String> known = nameOf(variable);
        if (known.isPresent()) {
            return names.contains(known.get())
                    ? VariableEdits.without(text, list, names.indexOf(known.get()))
                    : text.without(SET.then(known.get()));
        }
        List<String> taken =
                Lists.concat(StudyParts.names(text, StudyParts.INPUTS), StudyParts.names(text, StudyParts.OUTPUTS));
        String plain = variable.name().replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^[_\\d]+|_$", "");
        String name =
                plain.isEmpty() || taken.contains(plain) ? Draft.freeName(plain.isEmpty() ? "x" : plain, taken) : plain;
        Map<String, Object> item = Json.object("name", name, "unit", variable.unit());
        if (isInput(variable)) {
            item.putAll(
                    variable.isReal()
                            ? Json.object("law", "normal", "mean", variable.start())
                            : Map.of(
                                    "value",
                                    variable.start().replace("true", "1").replace("false", "0")));
        }
        item.values().removeIf(""::equals);
        StudyText listed = text.with(list.then(names.size()), Node.of(item));
        return isInput(variable)
                ? listed.with(SET.then(name), Node.of(variable.name()))
                : listed.with(NewStudy.READ.then(name), Node.of(Map.of("variable", variable.name())));
    }
}

package org.sonde.ui.internal.wizard;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Node;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.StudyFile;
import org.sonde.study.file.StudyParts;
import org.sonde.study.journal.Journal;
import org.sonde.study.text.Json;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;

/** Lists in a study the inputs that its placeholders name, and the outputs that its rules read. */
final class WiredVariables {
    private static final String CHOICES = "choices";

    /**
     * Variables that came from the wiring, with their last settings: one that is added again gets its law and unit
     * back.
     */
    private final Map<Route, Map<String, Node>> wired = new HashMap<>();

    /** Those of them that the study has now. */
    private final Set<Route> present = new HashSet<>();

    void forget() {
        wired.clear();
        present.clear();
    }

    StudyText listed(StudyText text, NewStudy study) {
        // The placeholder {seed} is the run's own seed, unless the study has an input of that name.
        List<String> inputs = Lists.filter(
                study.wiredInputs(),
                name -> !name.equals("seed")
                        || StudyParts.names(text, StudyParts.INPUTS).contains(name));
        StudyText withInputs = listing(text, StudyParts.INPUTS, inputs, name -> newInput(name, study));
        return listing(withInputs, StudyParts.OUTPUTS, study.wiredOutputs(), name -> Node.of(Map.of("name", name)));
    }

    /** Adds the wanted variables, and removes those that were wanted once. */
    private StudyText listing(StudyText given, Route list, List<String> wanted, Function<String, Node> fresh) {
        Map<String, Node> known = wired.computeIfAbsent(list, any -> new HashMap<>());
        StudyText text = given;
        List<String> names = StudyParts.names(given, list);
        for (int i = names.size() - 1; i >= 0; i--) {
            String name = names.get(i);
            Route was = list.then(name);
            if (wanted.contains(name) || present.contains(was)) {
                known.put(name, StudyParts.items(given, list).get(i));
            }
            if (wanted.contains(name)) {
                present.add(was);
            } else if (present.remove(was)) {
                text = text.without(list.then(i));
            }
        }
        for (String name : wanted) {
            if (!names.contains(name)) {
                present.add(list.then(name));
                text = text.with(list.then(StudyParts.items(text, list).size()), known.computeIfAbsent(name, fresh));
            }
        }
        return text;
    }

    /** The user must give the standard deviation: a default would look like a known value. */
    private static Node newInput(String name, NewStudy study) {
        Map<String, Object> input = new LinkedHashMap<>();
        input.put("name", name);
        Map<String, String> properties = new LinkedHashMap<>();
        study.propertiesOf(name).forEach(property -> properties.put(property, ""));
        if (!properties.isEmpty()) {
            input.put(CHOICES, Json.object("A", properties, "B", properties));
        } else {
            input.put("law", "normal");
            Optional.ofNullable(study.nominals().get(name))
                    .ifPresent(nominal -> input.put("mean", Decimals.exact(nominal)));
            study.replacedBy(name)
                    .filter(any -> study.origin().isSaved()
                            && Files.exists(Journal.fileIn(
                                    StudyFile.defaultFolder(study.text().file()))))
                    .ifPresent(number -> input.put("fixed-before", Decimals.exact(number)));
        }
        return Node.of(input);
    }

    /** The text in which each choice of an input has a property. Those that lacked it get this value. */
    static StudyText withProperty(StudyText given, String input, String property, double value) {
        List<String> names = StudyParts.names(given, StudyParts.INPUTS);
        // A name that a saved template had already is not listed by itself.
        Route item = StudyParts.INPUTS.then(names.contains(input) ? names.indexOf(input) : names.size());
        StudyText text = names.contains(input)
                ? given
                : given.with(item, Node.of(Json.object("name", input, CHOICES, List.of("A", "B"))));
        Route choices = item.then(CHOICES);
        for (String choice : text.keys(choices).isEmpty() ? StudyParts.names(text, choices) : text.keys(choices)) {
            Route route = choices.then(choice).then(property);
            text = text.word(route).isEmpty() ? text.with(route, Node.of(Decimals.exact(value))) : text;
        }
        return text;
    }
}

package org.sonde.study.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.BadInputException;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.study.text.Yaml;

/** One {@code PATH=VALUE} of a what-if, as a change to the text of a study. */
record TextChange(Study study, String written) {
    private static final Pattern SHARE = Pattern.compile("([-+]\\d+(?:\\.\\d+)?) *%");

    /** Each key takes the place of the other. */
    private static final Map<String, String> SAME = Map.of("sd", "cov", "cov", "sd");

    /** These would make it another input, or another question. */
    private static final Set<String> FIXED = Set.of("name", "was", "type", "seen");

    StudyText applyTo(StudyText text) {
        String[] sides = written.split("=", 2);
        if (sides.length < 2 || sides[1].isBlank()) {
            throw refusal("has no value", "Write such as load.mean=1100, goal.above=250 or load.mean=+10%.");
        }
        Route route = route(text, sides[0].strip());
        String last = route.steps().get(route.steps().size() - 1).toString().toLowerCase(Locale.ROOT);
        if (FIXED.contains(last)) {
            throw refusal("changes no law and no limit", "Edit the study file for that.");
        }
        StudyText changed = text.with(route, value(text, route, sides[1].strip()));
        return SAME.containsKey(last) ? changed.without(route.parent().then(SAME.get(last))) : changed;
    }

    private Node value(StudyText text, Route route, String value) {
        Matcher share = SHARE.matcher(value);
        if (!share.matches()) {
            return value.matches("[\\[{].*") ? Yaml.parse(value, Path.of("--set")) : Node.of(value);
        }
        double now = Decimals.parse(text.word(route))
                .orElseThrow(() ->
                        refusal("is a share of a number that the study does not give", "Give the new value itself."));
        return Node.of(Decimals.atMost(now * (1 + Double.parseDouble(share.group(1)) / 100), 12));
    }

    /** A path starts with an input, a question, {@code goal} or {@code correlations}. A name may have dots itself. */
    private Route route(StudyText text, String path) {
        Map<String, Route> starts = new LinkedHashMap<>();
        if (study.each().size() == 1) {
            starts.put("goal", study.asked().route());
        }
        starts.put("correlations", Route.of("correlations"));
        text.keys(StudyParts.QUESTIONS).forEach(name -> starts.put(name, StudyParts.QUESTIONS.then(name)));
        List<String> inputs = StudyParts.names(text, StudyParts.INPUTS);
        inputs.forEach(name -> starts.put(name, StudyParts.INPUTS.then(inputs.indexOf(name))));
        String start = IntStream.range(0, path.length())
                .filter(at -> path.charAt(at) == '.')
                .mapToObj(at -> Spelling.inAnyCase(path.substring(0, at), starts.keySet()))
                .flatMap(Optional::stream)
                .reduce((shorter, longer) -> longer)
                .orElseThrow(() -> path.contains(".")
                        ? refusal(
                                "names no input and no question",
                                Spelling.suggest(path.substring(0, path.indexOf('.')), starts.keySet()))
                        : refusal("names no key", "Write such as " + path + ".mean, or goal.above."));
        Route route = Objects.requireNonNull(starts.get(start));
        for (String step : path.substring(start.length() + 1).split("\\.", -1)) {
            route = then(text, route, step);
        }
        return route;
    }

    /** An item of a list is named by its number, from 1, or by its output. */
    private Route then(StudyText text, Route route, String step) {
        int items = StudyParts.items(text, route).size();
        if (items == 0) {
            if (step.isBlank()
                    || text.get(route)
                            .filter(node -> node instanceof Node.Mapping)
                            .isEmpty()) {
                throw refusal("leads to nothing in the study", "Use the keys as the study file has them.");
            }
            return route.then(Spelling.inAnyCase(step, text.keys(route)).orElse(step));
        }
        int[] named = Ranks.where(
                items,
                k -> step.equals(String.valueOf(k + 1))
                        || step.equalsIgnoreCase(text.word(route.then(k).then("output"))));
        if (named.length != 1) {
            throw refusal(
                    "does not name one item of the list by '" + step + "'",
                    "Give its number, from 1 to " + items + ", or its output.");
        }
        return route.then(named[0]);
    }

    private BadInputException refusal(String cause, String fix) {
        return Place.NOWHERE.refuse("--set " + written + " " + cause + ".", fix);
    }
}

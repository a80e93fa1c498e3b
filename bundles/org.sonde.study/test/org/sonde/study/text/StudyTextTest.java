package org.sonde.study.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.options.Node;

class StudyTextTest {
    private static final String TEXT = """
        # Heading 🌊
        inputs:
          - {name: a, law: normal, mean: 0, sd: 1}  # first
          - name: b   # second
            range: [0, 1]

        goal:
          type: t  # kind
          above:
        strategy: {}
        """;

    private static StudyText parse(String text) {
        return new StudyText(Path.of("s.study.yaml"), text);
    }

    @Test
    void anEditChangesOnlyItsOwnCharacters() {
        StudyText text = parse(TEXT);
        assertEquals(
                TEXT.replace("sd: 1}", "sd: 2.5}"),
                text.with(Route.of("inputs", 0, "sd"), Node.of("2.5")).text());
        assertEquals(
                TEXT.replace(" mean: 0,", ""),
                text.without(Route.of("inputs", 0, "mean")).text());
        assertEquals(
                TEXT.replace("above:", "above: 3"),
                text.with(Route.of("goal", "above"), Node.of(3)).text());
        assertEquals(
                TEXT.replace("[0, 1]\n", "[0, 1]\n  - {name: c}\n"),
                text.with(Route.of("inputs", 2), Node.of(Map.of("name", "c"))).text());
        assertEquals(
                TEXT + "model: {kernel: gaussian}\n",
                text.with(Route.of("model", "kernel"), Node.of("gaussian")).text());
    }

    @Test
    void aNestedEntryKeepsItsPlaceAndItsComments() {
        Route under = Route.of("questions", "risk");
        String nested = TEXT.replace(
                "goal:\n  type: t  # kind\n  above:", "questions:\n  risk:\n    type: t  # kind\n    above:");
        assertEquals(nested, parse(TEXT).nesting(Route.of("goal"), under).text());
        assertEquals(
                nested.replace("\n", "\r\n"),
                parse(TEXT.replace("\n", "\r\n"))
                        .nesting(Route.of("goal"), under)
                        .text());
        assertEquals(
                "questions:\n  risk: {type: t} # kind\n  next: {type: u}\n",
                parse("goal: {type: t} # kind\n")
                        .nesting(Route.of("goal"), under)
                        .with(Route.of("questions", "next", "type"), Node.of("u"))
                        .text());
        assertEquals(
                "{questions: {risk: {type: t}}}",
                parse("{goal: {type: t}}").nesting(Route.of("goal"), under).text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TEXT,
                "{\"inputs\": [{\"name\": \"a\"},\n {\"name\": \"b\"}], \"goal\": {\"type\": \"t\"}}",
                "inputs:\r\n- name: a\r\n  law: n\r\ngoal:\r\n  note: |\r\n    two\r\n    lines\r\n  type: t"
            })
    void anySeriesOfEditsGivesTheTreeThatItShould(String start) {
        List<String> values = List.of(
                "1e-7",
                "a: b",
                "it's",
                "# no comment",
                "null",
                "",
                " x ",
                "[",
                "<script>",
                "a&b",
                "Débit",
                "two\nlines",
                "-",
                "*",
                "\\S+");
        Random random = new Random(1);
        for (int series = 0; series < 100; series++) {
            StudyText text = parse(start);
            for (int edit = 0; edit < 12; edit++) {
                Route route = anyRoute(text.root(), random);
                String word = values.get(random.nextInt(values.size()));
                Optional<Node> value = Optional.of(Node.of(random.nextBoolean() ? word : Map.of("k", List.of(word))))
                        .filter(any -> random.nextInt(3) > 0);
                String expected = YamlWriter.flow(route.replaceIn(text.root(), value));
                String before = text.text();
                text = value.isPresent() ? text.with(route, value.get()) : text.without(route);
                assertEquals(expected, YamlWriter.flow(text.root()), route + " in\n" + before);
            }
            assertEquals(
                    YamlWriter.flow(text.root()),
                    YamlWriter.flow(parse(text.root().entries().isEmpty() ? "{}" : YamlWriter.document(text.root()))
                            .root()));
        }
    }

    /** To a value, or to where one could be added. */
    private static Route anyRoute(Node root, Random random) {
        Route route = Route.of();
        Optional<Node> node = Optional.of(root);
        while (node.isPresent() && (route.steps().isEmpty() || random.nextInt(4) > 0)) {
            if (node.get() instanceof Node.Mapping mapping) {
                int index = random.nextInt(mapping.entries().size() + 1);
                route = route.then(
                        index < mapping.entries().size()
                                ? mapping.entries().get(index).key()
                                : "key" + index);
            } else if (node.get() instanceof Node.Sequence sequence) {
                route = route.then(random.nextInt(sequence.items().size() + 1));
            } else {
                break;
            }
            node = route.in(root);
        }
        return route;
    }
}

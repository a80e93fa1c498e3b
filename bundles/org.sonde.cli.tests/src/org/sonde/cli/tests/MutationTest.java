package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damaged input gives a result or a message, never an error of our own or a hang. */
@Timeout(120)
class MutationTest extends InWorkspace {
    private static final List<String> SHARDS = List.of(
            "\n",
            "\r",
            "\t",
            " ",
            "\"",
            "'",
            ",",
            ";",
            ":",
            "{",
            "}",
            "[",
            "]",
            "(",
            ")",
            "\\",
            "-",
            "#",
            "%",
            "=",
            "*",
            "&",
            "/",
            "\0",
            "é",
            "0",
            "1e999",
            "99999999999",
            "nan",
            ".");
    private static final String STUDY = """
    inputs:
      - {name: x, law: normal, mean: 0, sd: 1, truncate: [-3, null]}
    outputs: [{name: a}, {name: b}, {name: c}, {name: d}, {name: e}]
    runs: runs.csv
    solver:
      type: command
      command: [cp, given.txt, out.txt]
      files: [given.txt]
      templates: {deck: deck.tmpl, out.json: out.tmpl}
      delimiters: ['<', '>']
      read:
        a: {file: out.txt, regex: 'a = ({number})', match: greatest}
        b: {file: out.txt, anchor: block, offset: 1, columns: [1, 4]}
        c: {file: out.txt, column: c, match: 1}
        d: {file: out.json, pointer: /d/0}
        e: {formula: 'if(a > b, max(c, d)^2, -x)'}
    goal: {type: failure-probability, any: [{output: a, above: 4}]}
    """;
    private static final Map<String, String> FILES = Map.of(
            "my.study.yaml",
            STUDY,
            "runs.csv",
            "x;a;b;c;d;e\n0,5;1;2;3;4;\"5\"\n",
            "given.txt",
            "a = 1.5D+00\nblock\n2.50 -1\nt,c\n1,\"3\"\n",
            "deck.tmpl",
            "<x> <k = 2> <k * (x + 1)**2> \\<\n",
            "out.tmpl",
            "{\"d\": [4, <x>]}");

    private static String mutated(String text, SplittableRandom random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(changed.length() + 1);
            int end = Math.min(changed.length(), start + random.nextInt(4));
            changed.replace(
                    start,
                    end,
                    random.nextInt(4) == 0
                            ? ""
                            : SHARDS.get(random.nextInt(SHARDS.size())).repeat(random.nextInt(20) == 0 ? 3000 : 1));
        }
        return changed.toString();
    }

    /** Some mutations must get through, and some must not, or they test nothing. */
    private void mutate(String name, String text, int count, Object... command) throws IOException {
        workspace.write(name, text);
        sonde(command).succeeded();
        SplittableRandom random = new SplittableRandom(name.hashCode());
        Set<Boolean> accepted = new HashSet<>();
        for (int k = 0; k < count; k++) {
            String content = mutated(text, random);
            workspace.write(name, content);
            Workspace.Outcome outcome = sonde(command);
            assertFalse(
                    outcome.err().contains("internal error") || outcome.err().contains("\tat "),
                    () -> outcome.err() + content);
            accepted.add(outcome.code() == 0);
        }
        assertEquals(Set.of(true, false), accepted);
    }

    @ParameterizedTest
    @CsvSource({
        "my.study.yaml, 500, --json",
        "runs.csv, 200, --json",
        "deck.tmpl, 200, --json",
        "given.txt, 50, --try",
        "out.tmpl, 50, --try"
    })
    void aStudysFiles(String name, int count, String flag) throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            workspace.write(file.getKey(), file.getValue());
        }
        mutate(name, FILES.get(name), count, "check", workspace.study(STUDY), flag);
    }

    @Test
    void aDriversResults() throws IOException {
        workspace.script("driver", "cp given $2");
        mutate(
                "given",
                "1.5e0 y\n[ 1 ]\n",
                50,
                "check",
                "--try",
                workspace.study(Workspace.SMALL_STUDY.replaceFirst(
                        "solver: .*", "solver: {type: dakota, command: [./driver], files: [given]}")));
    }

    @Test
    void aJournalAndATableOfResults() throws IOException {
        Path study = workspace.study(Workspace.SMALL_STUDY);
        sonde("ask", study, "-n", 2).succeeded();
        mutate(
                "told.csv",
                "run,x,y,state\n1,,2.5,done\n2,,,failed\n",
                100,
                "tell",
                study,
                workspace.folder().resolve("told.csv"));
        mutate("my.sonde/journal.jsonl", Files.readString(workspace.journal()), 100, "export", study);
    }
}

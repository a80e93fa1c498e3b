package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: signals, locks, locales and the launcher. */
class ProcessTest {
    private static final String STUDY = "s.study.yaml";

    private Product product;

    @BeforeEach
    void writeStudy(@TempDir Path temporary) throws IOException {
        product = new Product(Files.createDirectory(temporary.resolve("my studies (2)")));
        Files.writeString(product.folder().resolve(STUDY), """
                inputs:
                  - {name: a, law: normal, mean: 0, sd: 1}
                  - {name: b, law: gumbel, mean: 0, sd: 1}
                outputs: [{name: y}]
                solver:
                  type: command
                  command: [sh, solve.sh]
                  templates: {solve.sh: solve.tmpl}
                  read: {y: {regex: '(\\S+)'}}
                goal: {type: failure-probability, output: y, above: 6}
                """);
        Files.writeString(product.folder().resolve("solve.tmpl"), """
                echo $$ > pid
                sleep $PAUSE
                echo {a + b + 0.1 * a * b}
                """);
    }

    private Product.Started run(String folder, String pause) throws IOException {
        return product.start(Map.of("PAUSE", pause), "run", STUDY, "--json", "--dir", folder);
    }

    private long journalLines(String folder) throws IOException {
        Path journal = product.folder().resolve(folder).resolve("journal.jsonl");
        return Files.exists(journal) ? Files.readString(journal).lines().count() : 0;
    }

    /** User case 60. The small disk ends with its namespace. */
    @Test
    void aFullDiskLeavesTheEarlierReport() throws Exception {
        Product.require("root", System.getProperty("user.name").equals("root"));
        String printed = Product.call("unshare", "--mount", "sh", "-c", """
                cd "$0"; mkdir small; mount -t tmpfs -o size=8k none small; echo signed > small/r.html
                "$1" report s.study.yaml -o small/r.html; echo "code $?"; ls -A small; cat small/r.html
                """, product.folder(), Product.LAUNCHER);
        assertTrue(printed.matches("(?s)Cannot write the report .*no space left.*code 1\nr.html\nsigned\n"), printed);
    }

    @Test
    void aStudyKilledAgainAndAgainEndsAsOneNeverStopped() throws Exception {
        // The optimising compiler must not change a digit either.
        String expected = product.start(
                        Map.of("PAUSE", "0", "SONDE_JAVA_OPTS", ""), "run", STUDY, "--json", "--dir", "whole")
                .out();
        SplittableRandom random = new SplittableRandom(1);
        int kills = 0;
        while (journalLines("killed") < journalLines("whole")) {
            long before = journalLines("killed");
            Process process = run("killed", "0.05").process();
            // Every fourth kill falls anywhere from the very start; the others, soon after some progress.
            if (kills % 4 == 0) {
                Thread.sleep(random.nextInt(1500));
            } else {
                long more = 1 + random.nextInt(12);
                Product.waitUntil(() -> !process.isAlive() || journalLines("killed") > before + more);
                Thread.sleep(random.nextInt(150));
            }
            process.destroyForcibly().waitFor();
            kills++;
        }
        assertTrue(kills >= 5, kills + " kills");
        assertEquals(expected, run("killed", "0").out());
        assertEquals(
                product.start("export", STUDY, "--dir", "whole").out(),
                product.start("export", STUDY, "--dir", "killed").out());
    }

    @Test
    void whileAStudyRunsStatusWorksASecondRunIsRefusedAndSigtermCancels() throws Exception {
        Product.Started first = run("state", "100");
        try {
            Path pid = product.folder().resolve("state/runs/0001/pid");
            Product.waitUntil(() -> Files.exists(pid) && Files.size(pid) > 0);
            ProcessHandle solver = ProcessHandle.of(
                            Long.parseLong(Files.readString(pid).strip()))
                    .orElseThrow();

            Product.Started second = run("state", "0");
            assertEquals(1, second.code());
            assertTrue(second.err().contains("Another process is running this study"), second.err());
            assertTrue(product.start("status", STUDY, "--json", "--dir", "state")
                    .json()
                    .get("stopped")
                    .isNull());

            first.process().destroy();
            assertEquals(1, first.code());
            assertTrue(Files.readString(first.outFile()).contains("\"stopped\":\"cancelled\""), first.err());
            Product.waitUntil(() -> !solver.isAlive());
        } finally {
            first.process().destroy();
        }
        assertTrue(product.start("export", STUDY, "--dir", "state").out().contains("\n1,pending,"));
        assertEquals(
                "cancelled",
                product.start("status", STUDY, "--json", "--dir", "state")
                        .json()
                        .get("stopped")
                        .asText());
        assertEquals("converged", run("state", "0").json().get("stopped").asText());
    }

    @Test
    void theLocaleChangesNoByte() throws Exception {
        Files.writeString(product.folder().resolve(STUDY), "name: Débit\n", StandardOpenOption.APPEND);
        String plain = product.start(Map.of("PAUSE", "0"), "run", STUDY, "--budget", 12, "--dir", "plain")
                .out();
        Map<String, String> german = Map.of(
                "PAUSE",
                "0",
                "LC_ALL",
                "C",
                "SONDE_JAVA_OPTS",
                "-XX:TieredStopAtLevel=1 -Duser.language=de -Duser.country=DE");
        assertTrue(plain.startsWith("Débit\n"));
        assertEquals(
                plain,
                product.start(german, "run", STUDY, "--budget", 12, "--dir", "german")
                        .out());
    }

    @Test
    void aRefusalLeavesStandardOutputEmptyAndNoFileBehind() throws Exception {
        Product.Started refused = product.start("check", "-data", STUDY);
        assertEquals(2, refused.code());
        assertTrue(refused.err().contains("-data"), refused.err());
        assertEquals(0, Files.size(refused.outFile()));
        try (Stream<Path> left = Files.list(product.scratch())) {
            assertEquals(List.of(), left.toList());
        }
    }

    /** User case 16. The shell makes the folder, since this test's own Java may have a locale without accents. */
    @Test
    void aFolderWithAnAccentWorksInAnAsciiLocale() throws Exception {
        String script = """
    cd "$1" && folder=$(printf "Mes \\303\\251tudes/l'essai (2)") && mkdir -p "$folder" && cp s.study.yaml solve.tmpl "$folder" &&
    LC_ALL=C PAUSE=0 "$2" run "$folder/s.study.yaml" --budget 2 && ls "$folder/s.sonde/runs" && rm -r "${folder%/*}"
    """;
        assertTrue(Product.call("sh", "-c", script, "sh", product.folder(), Product.LAUNCHER)
                .endsWith("0001\n0002\n"));
    }
}

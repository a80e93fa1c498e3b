package org.sonde.study.file;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.options.Diagnostics;
import org.sonde.study.InStudyFolder;

/** Mistakes are refused before any run, with the file, the line, the cause and the fix. User case 11 is among them. */
class RefusalsTest extends InStudyFolder {
    private static final String STUDY = """
            format: 1
            inputs:
              - {name: load, law: gumbel, mean: 1000, sd: 150}
              - {name: width, law: normal, mean: 30, sd: 0.6}
            outputs:
              - {name: deflection}
            solver:
              type: command
              command: [sh, deck.sh]
              templates: {deck.sh: deck.tmpl}
              timeout: 10m
              read:
                deflection: {regex: '(\\S+)'}
            goal: {type: failure-probability, output: deflection, above: 9.25}
            strategy: {budget: 80}
            """;

    @BeforeEach
    void writeTemplates() throws IOException {
        write("deck.tmpl", "echo {load} {width}\n");
        write("typo.tmpl", "echo {load}\necho {widht}\n");
    }

    private static Checked check(Path file) {
        return Checked.of(StudyFile.read(file, CATALOG), false);
    }

    private void assertRefused(Path study, String... fragments) {
        assertBadInput(() -> check(study), fragments);
        if (study.equals(file())) {
            assertBadInput(this::run, fragments);
        }
        assertFalse(Files.exists(state()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            strategy:        | stratgy:                       | yaml:15: | Unknown key 'stratgy'              | Did you mean 'strategy'?
            sd: 150          | sdd: 150                       | yaml:3:  | Unknown key 'sdd'                  | Did you mean 'sd'?
            timeout          | timeuot                        | yaml:11: | Unknown key 'timeuot'              | Did you mean 'timeout'?
            regex            | regexp                         | yaml:13: | Unknown key 'regexp'               | Did you mean 'regex'?
            type: command    | typ: command                   | yaml:8:  | Unknown key 'typ'                  | Did you mean 'type'?
            above: 9.25      | above: 9.25, level: 0.99       | yaml:14: | 'level' in the goal failure-prob   | Use one of: type, output, above
            budget: 80       | criterion: {type: sur-j4, kappa: 2} | yaml:15: | 'kappa' in the criterion sur-j4 | prune
            budget: 80       | criterion: sur-j5              | yaml:15: | no criterion 'sur-j5'              | Did you mean 'sur-j1'?
            budget: 80       | budget: 0                      | yaml:15: | 'budget' cannot be '0'             | a whole number from 1
            budget: 80       | tolerance: 5                   | yaml:15: | 'tolerance' cannot be '5'          | 0.05 for 5%
            budget: 80       | budget: 8, budget: 9           | yaml:15: | given twice                        | Remove
            law: gumbel      | law: gumble                    | yaml:3:  | 'law' cannot be 'gumble'           | Did you mean 'gumbel'?
            sd: 0.6          | sd: -0.6                       | yaml:4:  | sd must be above 0                 | Correct the value
            sd: 0.6          | sd: 0,6                        | yaml:4:  | Unknown key '6'                    | decimal point
            sd: 0.6          | sd: 0.6, rate: 2               | yaml:4:  | 'rate' in the normal input 'width' | Use one of
            normal, mean: 30 | lognormal, mean: -30           | yaml:4:  | mean must be above 0               | write 'mu' and 'sigma'
            , sd: 0.6        | ""                             | yaml:4:  | is not defined by 'mean'           | Give 'mean' and 'sd'
            sd: 0.6          | sd: 0.6, truncate: [100, null] | yaml:4:  | leaves nothing                     | Move the bounds
            sd: 0.6          | sd: 0.6, truncate: [31, 29]    | yaml:4:  | cannot be [31, 29]                 | lower below upper
            law: normal,     | ""                             | yaml:4:  | has no 'law'                       | Add one of normal
            law: normal, mean: 30, sd: 0.6 | range: [1, 2]    | yaml:14: | needs a law for 'width'            | law: uniform
            name: width      | name: load                     | yaml:4:  | used twice                         | its own
            deck.tmpl        | absent.tmpl                    | yaml:10: | absent.tmpl: there is no such file | relative to the study file
            deck.tmpl        | typo.tmpl                      | typo.tmpl:2: | Unknown placeholder '{widht}'  | Did you mean 'width'?
            {deck.sh:        | {../deck.sh:                   | yaml:10: | not a file inside the run's folder | without '..'
            [sh,             | [no-such-solver,               | yaml:9:  | 'no-such-solver' is not on the PATH | Install it
            [sh,             | [./deck.tmpl,                  | yaml:9:  | deck.tmpl is not executable        | chmod +x
            [sh, deck.sh]    | sh deck.sh                     | yaml:9:  | 'command' cannot be 'sh deck.sh'   | a list such as
            10m              | soon                           | yaml:11: | 'timeout' cannot be 'soon'         | 30s, 10m
            (\\S+)           | \\S+                           | yaml:13: | has no group                       | Put brackets
            (\\S+)           | (\\S+                          | yaml:13: | Unclosed group                     | Correct it
            output: deflection | output: deflexion            | yaml:14: | not one of the study's outputs     | Did you mean 'deflection'?
            , above: 9.25    | ""                             | yaml:14: | has no limit                       | exactly one
            budget: 80       | criterion: quantile-sur        | yaml:15: | does not support the goal          | volume-variance
            failure-probability, output: deflection, above: 9.25 | quantile, output: deflection, level: 99 | yaml:14: | 'level' cannot be '99' | 0.99 for 99%
            failure-probability, output: deflection, above: 9.25 | quantile, output: deflection, level: 0  | yaml:14: | 'level' cannot be '0'  | between 0 and 1
            failure-probability, output: deflection, above: 9.25 | quantile, output: deflection, level: 1  | yaml:14: | 'level' cannot be '1'  | between 0 and 1
            output: deflection, above: 9.25 | any: [{output: deflexion, above: 1}] | yaml:14: | not one of the study's outputs | Did you mean 'deflection'?
            output: deflection, above: 9.25 | all: []         | yaml:14: | 'all' cannot be []                 | a list of limits
            output: deflection, above: 9.25 | any: [{above: 1}] | yaml:14: | item of 'any' has no 'output'    | one of: deflection
            above: 9.25      | any: [{output: deflection, above: 1}] | yaml:14: | both 'output' and 'any'     | in one list
            above: 9.25      | above: 9.25, below: 1          | yaml:14: | both 'above' and 'below'           | under 'any' to fail outside
            output: deflection, above: 9.25 | all: [{output: deflection, above: 2}, {output: deflection, below: 1}] | yaml:14: | No value of 'deflection' | 'any' in place of 'all'
            output: deflection, above: 9.25 | any: [{output: deflection, above: 1}, {output: deflection, below: 2}] | yaml:14: | Every value of 'deflection' | 'all' in place of 'any'
            output: deflection, above: 9.25 | any: [{output: deflection, above: 1}, {output: deflection, above: 2}] | yaml:14: | two limits 'above' | Remove one
            format: 1        | model: {kernel: intrinsic, trend: constant} | yaml:1: | at least linear        | leave 'trend' out
            format: 1        | model: {kernel: intrinsic, estimation: ml}  | yaml:1: | restricted one         | Write reml
            format: 1        | model: {kernel: intrinsic, power: 2}        | yaml:1: | 'power' cannot be '2'  | other than 2 and 4
            format: 1        | format: 2                      | yaml:1:  | reads only format 1                | newer
            format: 1        | model: {ranges: [1]}           | yaml:1:  | 1 numbers for 2 inputs             | one an input
            format: 1        | model: {nu: 2}                 | yaml:1:  | Unknown key 'nu' in the model      | Use one of
            format: 1        | runs: absent.csv               | yaml:1:  | absent.csv: there is no such file  | relative to the study file
            format: 1        | correlations: [{between: [load, widt], value: 0.5}] | yaml:1: | not an input with a law | Did you mean 'width'?
            sd: 150}         | sd: 150                        | yaml:4:  | not valid YAML                     | brackets
            """)
    void aMistakeIsExplained(String right, String wrong, String place, String cause, String fix) throws IOException {
        assertTrue(STUDY.contains(right));
        assertRefused(writeStudy(STUDY.replace(right, wrong)), place, cause, fix);
    }

    @Test
    void theStudyWithoutAMistakeIsValid() throws IOException {
        assertEquals(List.of(), check(writeStudy(STUDY)).warnings());
    }

    @Test
    void independentMistakesAreReportedTogether() throws IOException {
        assertRefused(
                writeStudy(STUDY.replace("sd: 150", "sd: 0")
                        .replace("timeout", "time-out")
                        .replace("above", "abov")),
                "yaml:3:",
                "yaml:11:",
                "yaml:14:");
    }

    @Test
    void correlationsThatContradictEachOtherAreRefused() throws IOException {
        assertRefused(
                writeStudy(STUDY.replace("outputs:", "  - {name: z, law: exponential, rate: 1}\noutputs:") + """
                correlations:
                  - {between: [load, width], value: 0.9}
                  - {between: [load, z], value: 0.9}
                """),
                "yaml:18:",
                "cannot all hold",
                "Weaken");
    }

    @Test
    void filesThatAreNoStudyAreRefused() throws IOException {
        assertRefused(folder.resolve("absent.study.yaml"), "absent.study.yaml", "no such file");
        assertRefused(folder, "Cannot read the study file");
        assertRefused(writeStudy(""), "yaml:1:", "not a study");
        assertRefused(writeStudy("[".repeat(5000)), "nested too deep");
        assertRefused(
                Files.write(writeStudy(""), "a: 1\nname: \0".getBytes(StandardCharsets.ISO_8859_1)),
                "yaml:2:",
                "UTF-8");
    }

    @Test
    void aMutatedStudyIsAcceptedOrRefusedButNeverCrashes() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        String alphabet = "{}[]:,'\"-&*!|>#%@\\ \t\n019e.";
        for (int trial = 0; trial < 400; trial++) {
            int at = random.nextInt(STUDY.length() - 3);
            String mutated = STUDY.substring(0, at)
                    + alphabet.charAt(random.nextInt(alphabet.length()))
                    + STUDY.substring(at + random.nextInt(3));
            Path study = writeStudy(mutated);
            assertDoesNotThrow(() -> new Diagnostics().attempt(() -> check(study)), mutated);
        }
    }
}

package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.form.RuleText;

class RuleTextTest {
    private static String sentence(String rule) {
        return new RuleText(new StudyText(Path.of("my.study.yaml"), "rule: " + rule), Route.of("rule")).sentence();
    }

    @Test
    void eachKindOfRuleIsASentence() {
        assertEquals(
                "From standard output: the last number on a line like 'v(out) = #', where # is the number.",
                sentence("{regex: '^v\\(out\\)\\s*=\\s*({number})(?![\\d.])'}"));
        assertEquals(
                "From a.log: the first number on a line that matches '[ab] (\\d+)'.",
                sentence("{file: a.log, regex: '[ab] (\\d+)', match: first}"));
        assertEquals(
                "From a.dat: the least number in the characters 3 to 9 of the table under 'U'.",
                sentence("{file: a.dat, anchor: U, block: true, columns: [3, 9], match: least}"));
        assertEquals(
                "From a.csv: a curve of all the numbers in the column 'T'.",
                sentence("{file: a.csv, column: T, along: {column: t}}"));
        assertEquals("The formula 2 * y.", sentence("{formula: 2 * y}"));
    }
}

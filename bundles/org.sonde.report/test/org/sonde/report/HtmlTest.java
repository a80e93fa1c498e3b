package org.sonde.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.design.goal.Plot;
import org.sonde.report.chart.Chart;

class HtmlTest {
    @Test
    void textIsEscapedAndTheTagsAttributesAreKept() {
        assertEquals(
                "<p class=\"warning\">&lt;/p&gt; &quot;a&quot; &amp;amp;</p>\n",
                new Html().element("p class=\"warning\"", "</p> \"a\" &amp;").toString());
    }

    @Test
    void aTableEscapesEveryCellAndMarksItsNumbers() {
        String table = new Html()
                .table(List.of("<i>", "y"), List.of(List.of("a<b", "1")), column -> column == 1)
                .toString();
        assertEquals(
                "<div class=\"scroll\"><table><thead><tr><th>&lt;i&gt;</th><th class=\"number\">y</th></tr></thead>"
                        + "<tr><td>a&lt;b</td><td class=\"number\">1</td></tr></table></div>",
                table.replace("\n", ""));
    }

    @Test
    void aWideTableIsCutIntoPartsThatRepeatItsFirstColumnAndLoseNoCell() {
        List<String> cells =
                IntStream.range(0, 30).mapToObj(k -> "1.23456e" + k).toList();
        String page = new Html().table(cells, List.of(cells), column -> true).toString();
        List<String> shown = found("<td.*?>(.*?)</td>", page);
        assertEquals(cells, shown.stream().distinct().toList());
        assertEquals(4, found("(<table>)", page).size());
        assertEquals(4, Collections.frequency(shown, cells.get(0)));
    }

    @Test
    void eachDotLinksToItsOwnEscapedCaption() {
        Chart chart = PlotChart.of(new Plot(
                "Front",
                "",
                "a",
                "b",
                List.of(new Plot.Dots(
                        "",
                        Plot.Role.ANSWER,
                        new double[] {0, 1},
                        new double[] {1, 0},
                        new double[0],
                        List.of("<i>", "two")))));
        String page = new Html().figure(chart, "<i>").figure(chart, "").toString();
        List<String> ids = List.of("dot-1-0", "dot-1-1", "dot-2-0", "dot-2-1");
        assertEquals(ids, found("href=\"#(.*?)\"", page));
        assertEquals(ids, found(" id=\"(.*?)\"", page));
        assertEquals(List.of("&lt;i&gt;", "two", "&lt;i&gt;", "two"), found("<p .*?>(.*?)</p>", page));
        assertFalse(page.contains("<i>"));
    }

    private static List<String> found(String regex, String page) {
        return Pattern.compile(regex)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}

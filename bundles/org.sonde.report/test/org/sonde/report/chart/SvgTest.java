package org.sonde.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SvgTest {
    private static final String MARKUP = "<b>\"a\" & é";

    private static Chart chart(String text, Chart.Layer... layers) {
        return new Chart(text, "", Chart.Axis.linear(text), Chart.Axis.linear(text), List.of(layers));
    }

    private static Chart.Dots dots(String text) {
        return new Chart.Dots(
                text,
                new double[] {0, 1},
                new double[] {0, 1},
                Palette.BLUE,
                Chart.Marker.CIRCLE,
                new double[0],
                List.of(text, "second"));
    }

    private static List<Element> elements(String svg, String tag) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(k -> (Element) found.item(k))
                .toList();
    }

    private static List<String> texts(String svg, String tag) throws Exception {
        return elements(svg, tag).stream().map(Element::getTextContent).toList();
    }

    @Test
    void aUsersTextStaysTextInTheTitleAxesLegendAndCaptions() throws Exception {
        String svg = Svg.of(chart(MARKUP, dots(MARKUP)), 600, 400);
        assertEquals(List.of(), elements(svg, "b"));
        assertEquals(4, Collections.frequency(texts(svg, "text"), MARKUP));
        assertEquals(List.of(MARKUP, MARKUP, "second"), texts(svg, "title"));
    }

    @Test
    void controlCharactersThatXmlForbidsAreReplaced() throws Exception {
        assertEquals(List.of("a\uFFFD\uFFFD\tb"), texts(Svg.of(chart("a\0\033\tb"), 600, 400), "title"));
    }

    @Test
    void largerValuesAreDrawnFurtherRightAndHigherAndLinkToTheirCaptions() throws Exception {
        String svg = Svg.of(chart("y", dots("first")), 600, 400, "dot-");
        assertEquals(
                List.of("#dot-0", "#dot-1"),
                elements(svg, "a").stream()
                        .map(link -> link.getAttribute("href"))
                        .toList());
        List<Element> circles = elements(svg, "circle");
        double[] x = circles.stream()
                .mapToDouble(dot -> Double.parseDouble(dot.getAttribute("cx")))
                .toArray();
        double[] y = circles.stream()
                .mapToDouble(dot -> Double.parseDouble(dot.getAttribute("cy")))
                .toArray();
        assertTrue(0 < x[0] && x[0] < 150 && 450 < x[1] && x[1] < 600, Arrays.toString(x));
        assertTrue(0 < y[1] && y[1] < 100 && 300 < y[0] && y[0] < 400, Arrays.toString(y));
    }

    @Test
    void aLongTitleTakesTwoLinesAndIsThenShortened() throws Exception {
        List<String> texts = texts(Svg.of(chart("word ".repeat(50)), 300, 200), "text");
        assertTrue(texts.get(0).endsWith("word") && texts.get(1).endsWith("…"), texts::toString);
    }

    @Test
    void valuesThatAreNotFiniteStayInsideThePicture() throws Exception {
        double[] values = {1, Double.NaN, Double.POSITIVE_INFINITY, 2};
        String svg =
                Svg.of(chart("y", new Chart.Line("", new double[] {0, 1, 2, 3}, values, 0x0000FF, false)), 400, 400);
        double[] path = elements(svg, "polyline").stream()
                .filter(line -> line.getAttribute("stroke").equals("#0000ff"))
                .flatMap(line -> Stream.of(line.getAttribute("points").split(" ")))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertEquals(8, path.length);
        assertTrue(Arrays.stream(path).allMatch(value -> 0 < value && value < 400), Arrays.toString(path));
    }
}

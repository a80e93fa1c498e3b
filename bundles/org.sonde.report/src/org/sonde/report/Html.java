package org.sonde.report;

import java.util.List;
import java.util.function.IntPredicate;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Svg;

/** Builds a page. Every method that takes text escapes it. */
final class Html {
    private final StringBuilder page = new StringBuilder();
    private int figures;

    /** An element that holds text. {@code tag} may go on with attributes, which must be our own. */
    Html element(String tag, String text) {
        page.append('<')
                .append(tag)
                .append('>')
                .append(Svg.escape(text))
                .append("</")
                .append(tag.split(" ")[0])
                .append(">\n");
        return this;
    }

    /** Markup of our own, never a user's text. */
    Html markup(String constant) {
        page.append(constant);
        return this;
    }

    /** The page has no script, so the caption of a dot is a hidden paragraph, which shows while it is the link's target. */
    Html figure(Chart chart, String caption) {
        String prefix = "dot-" + ++figures + "-";
        markup("<figure>").markup(Svg.of(chart, 520, 360, prefix));
        List<String> captions = chart.layers().stream()
                .filter(Chart.Dots.class::isInstance)
                .flatMap(dots -> ((Chart.Dots) dots).captions().stream())
                .toList();
        for (int k = 0; k < captions.size(); k++) {
            element("p class=\"dot\" id=\"" + prefix + k + "\"", captions.get(k));
        }
        return element("figcaption", caption).markup("</figure>\n");
    }

    Html table(List<String> header, List<List<String>> rows, IntPredicate numeric) {
        markup("<div class=\"scroll\"><table>\n<thead>");
        row("th", header, numeric);
        markup("</thead>\n");
        rows.forEach(row -> row("td", row, numeric));
        return markup("</table></div>\n");
    }

    private void row(String cell, List<String> texts, IntPredicate numeric) {
        markup("<tr>");
        for (int column = 0; column < texts.size(); column++) {
            element(cell + (numeric.test(column) ? " class=\"number\"" : ""), texts.get(column));
        }
        markup("</tr>\n");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}

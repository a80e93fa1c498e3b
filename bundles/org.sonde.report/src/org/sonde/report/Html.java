package org.sonde.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Svg;

/** Builds a page. Every method that takes text escapes it. */
final class Html {
    /** About this many characters fit across A4. */
    private static final int PAGE_WIDTH = 112;

    /** A text column that is wider than this wraps its lines. */
    private static final int WIDEST_TEXT = 28;

    /** A table with at most this many rows is not split between two pages. */
    private static final int SHORT_TABLE = 20;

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

    /**
     * The page has no script, so the caption of a dot is a hidden paragraph, which shows while it is the link's target.
     */
    Html figure(Chart chart, String caption) {
        return figure(chart, caption, 450, 320);
    }

    Html figure(Chart chart, String caption, int width, int height) {
        String prefix = "dot-" + ++figures + "-";
        markup("<figure>").markup(Svg.of(chart, width, height, prefix));
        List<String> captions = chart.layers().stream()
                .filter(Chart.Dots.class::isInstance)
                .flatMap(dots -> ((Chart.Dots) dots).captions().stream())
                .toList();
        for (int k = 0; k < captions.size(); k++) {
            element("p class=\"dot\" id=\"" + prefix + k + "\"", captions.get(k));
        }
        return element("figcaption", caption).markup("</figure>\n");
    }

    /** A paragraph that stays on the page of what follows it. */
    Html lead(String text) {
        return text.isEmpty() ? this : element("p class=\"lead\"", text);
    }

    /** A table that is too wide for a page is cut into several, which all start with its first column. */
    Html table(List<String> header, List<List<String>> rows, IntPredicate numeric) {
        int[] widths = IntStream.range(0, header.size())
                .map(column -> width(header, rows, column))
                .toArray();
        int next = 1;
        do {
            List<Integer> columns = new ArrayList<>(List.of(0));
            for (int used = widths[0];
                    next < widths.length && (columns.size() == 1 || used + widths[next] <= PAGE_WIDTH);
                    next++) {
                columns.add(next);
                used += widths[next];
            }
            markup("<div class=\"scroll" + (rows.size() > 1 && rows.size() <= SHORT_TABLE ? " whole" : "")
                    + "\"><table>\n<thead>");
            row("th", header, columns, numeric);
            markup("</thead>\n");
            rows.forEach(row -> row("td", row, columns, numeric));
            markup("</table></div>\n");
        } while (next < widths.length);
        return this;
    }

    /** In characters, with the padding. A heading wraps between its words. */
    private static int width(List<String> header, List<List<String>> rows, int column) {
        int cells =
                rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
        int heading = Stream.of(header.get(column).split(" "))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return 2 + Math.min(WIDEST_TEXT, Math.max(heading, cells));
    }

    /** About how many lines of usual print the page takes, if it has no figure. A heading counts as two. */
    int lines() {
        return Stream.of(page.toString()
                        .replaceAll("(</t[dh]>|<thead>|</thead>|<table>)\n", "")
                        .replaceAll("</h\\d>", "\n")
                        .split("\n"))
                .mapToInt(line -> 1 + line.replaceAll("<[^>]*>", "").length() / PAGE_WIDTH)
                .sum();
    }

    /** The text of the page so far, without its markup. */
    String text() {
        return page.toString().replaceAll("<[^>]*>", " ");
    }

    private void row(String cell, List<String> texts, List<Integer> columns, IntPredicate numeric) {
        markup("<tr>");
        for (int column : columns) {
            String text = texts.get(column);
            boolean unbroken = Stream.of(text.split(" ")).anyMatch(word -> word.length() > WIDEST_TEXT);
            element(cell + (unbroken ? " class=\"long\"" : numeric.test(column) ? " class=\"number\"" : ""), text);
        }
        markup("</tr>\n");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}

package org.sonde.report.chart;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Charts as SVG, for files and for pages. It needs no display and no fonts. */
public final class Svg implements Surface {
    private static final int FONT_SIZE = 13;

    private final StringBuilder body = new StringBuilder();

    private Svg() {}

    /** One {@code svg} element, which is also a whole SVG file. */
    public static String of(Picture chart, int width, int height) {
        return of(chart, width, height, "");
    }

    /**
     * The same for a page, where a click on the nth dot that has a caption leads to the element whose id is the prefix
     * and n.
     */
    public static String of(Picture chart, int width, int height, String prefix) {
        Svg svg = new Svg();
        List<Spot> spots = chart.paint(svg, width, height).spots();
        for (int k = 0; k < spots.size(); k++) {
            Spot spot = spots.get(k);
            String target = "<circle cx=\"" + number(spot.x()) + "\" cy=\"" + number(spot.y()) + "\" r=\""
                    + number(0.7 * Spot.REACH) + "\" fill-opacity=\"0\"><title>" + escape(spot.caption())
                    + "</title></circle>";
            svg.body
                    .append(prefix.isEmpty() ? target : "<a href=\"#" + escape(prefix) + k + "\">" + target + "</a>")
                    .append('\n');
        }
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"" + FONT_SIZE + "\">\n<title>"
                + escape(chart.title()) + "</title>\n" + svg.body + "</svg>\n";
    }

    /** Text that stays text in XML and HTML, inside quotes too. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]", "\uFFFD");
    }

    @Override
    public double lineHeight() {
        return 1.4 * FONT_SIZE;
    }

    /** The reader's font is unknown, so this allows for a wide one. */
    @Override
    public double textWidth(String text, Style style) {
        return text.length() * FONT_SIZE * (style == Style.BOLD ? 0.62 : 0.56);
    }

    @Override
    public void text(String text, double x, double y, double anchor, Style style, int colour) {
        body.append("<text transform=\"translate(")
                .append(number(x))
                .append(' ')
                .append(number(y))
                .append(style == Style.UPRIGHT ? ") rotate(-90)" : ")")
                .append("\" dy=\".35em\" text-anchor=\"")
                .append(anchor == 0 ? "start" : anchor == 1 ? "end" : "middle")
                .append(style == Style.BOLD ? "\" font-weight=\"bold" : "")
                .append("\" fill=\"")
                .append(hex(colour))
                .append("\">")
                .append(escape(text))
                .append("</text>\n");
    }

    @Override
    public void stroke(double[] path, int colour, double width, boolean dashed) {
        body.append("<polyline points=\"")
                .append(points(path))
                .append("\" fill=\"none\" stroke=\"")
                .append(hex(colour))
                .append("\" stroke-width=\"")
                .append(number(width))
                .append(dashed ? "\" stroke-dasharray=\"5 3" : "")
                .append("\"/>\n");
    }

    @Override
    public void fill(double[] path, int colour) {
        body.append("<polygon points=\"")
                .append(points(path))
                .append("\" fill=\"")
                .append(hex(colour))
                .append("\"/>\n");
    }

    @Override
    public void block(double left, double top, double right, double bottom, int colour) {
        body.append("<polygon points=\"")
                .append(points(new double[] {left, top, right, top, right, bottom, left, bottom}))
                .append("\" fill=\"")
                .append(hex(colour))
                .append("\" shape-rendering=\"crispEdges\"/>\n");
    }

    private static String points(double[] path) {
        return Arrays.stream(path).mapToObj(Svg::number).collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return Double.toString(Math.round(10 * value) / 10.0);
    }

    private static String hex(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour).substring(2);
    }
}

package org.puiseux.internal.formats.plot;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puiseux.Curve;
import org.puiseux.internal.formats.notation.Notation;

/** An SVG document in ASCII. It has its own background, which follows the colour scheme of the reader. */
final class Svg {
    static final int MARGIN = 24;
    static final int HUES = 5;

    /** A generous width of a character of text. */
    private static final double CHARACTER = 7.4;

    private static final String MINUS = "&#8722;";
    private static final Pattern EXPONENT = Pattern.compile("\\^(?:\\(((?:" + MINUS + ")?[0-9/]+)\\)|([0-9]+))");

    private static final String STYLE = "text{font:13px 'DejaVu Sans',Verdana,sans-serif}"
            + ".title{font-size:15px;font-weight:bold}.small{font-size:11px}"
            + ".middle{text-anchor:middle}.end{text-anchor:end}"
            + "text,circle,polygon,rect{fill:currentColor}"
            + "path{fill:none;stroke:currentColor;stroke-linecap:round;stroke-linejoin:round}"
            + ".wash{opacity:.1}.dashed{stroke-dasharray:2 4}"
            + palette("#ffffff #1f2328 #59636e #dde2e7 #0969da #bc4c00 #1a7f37 #8250df #bf3989")
            + "@media(prefers-color-scheme:dark){"
            + palette("#0d1117 #e6edf3 #9198a1 #2f3640 #58a6ff #f0883e #56d364 #bc8cff #f778ba")
            + "}";

    private final StringBuilder body = new StringBuilder();
    private final String title;
    private double width;

    /** Starts a picture with a title and the curve below it. */
    Svg(String title, Curve curve, Notation notation) {
        this.title = title;
        text(MARGIN, 34, "ink title", title);
        text(MARGIN, 56, "muted", notation.polynomial(curve.polynomial()) + " = 0 over " + notation.fieldName());
    }

    private static String palette(String colours) {
        List<String> classes = List.of("paper", "ink", "muted", "grid", "hue0", "hue1", "hue2", "hue3", "hue4");
        StringBuilder rules = new StringBuilder();
        int i = 0;
        for (String colour : colours.split(" ", -1)) {
            rules.append('.')
                    .append(classes.get(i++))
                    .append("{color:")
                    .append(colour)
                    .append('}');
        }
        return rules.toString();
    }

    static String hue(int index) {
        return "hue" + index % HUES;
    }

    /** Text in the plain notation, set with raised exponents. */
    void text(double x, double y, String classes, String text) {
        Matcher exponents = EXPONENT.matcher(escape(text).replace("-", MINUS));
        // The zero-width space carries the return to the baseline.
        String set = exponents
                .replaceAll("<tspan dy=\"-5\" font-size=\"10\">$1$2</tspan><tspan dy=\"5\">&#8203;</tspan>")
                .replaceAll("(?<=[0-9]/[0-9]{1,99})\\*", "&#8201;")
                .replace("*", "&#8202;");
        body.append(
                "<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" class=\"" + classes + "\">" + set + "</text>\n");
        if (!classes.contains("middle") && !classes.contains("end")) {
            width = Math.max(width, x + widthOf(text));
        }
    }

    static double widthOf(String text) {
        return CHARACTER * text.replaceAll("[*^]", "").length();
    }

    /** A broken line through the points x1, y1, x2, y2 and so on. */
    void line(String classes, double thickness, double... coordinates) {
        body.append("<path d=\"M" + points(coordinates) + "\" class=\"" + classes + "\" stroke-width=\""
                + number(thickness) + "\"/>\n");
    }

    void polygon(String classes, double... coordinates) {
        body.append("<polygon points=\"" + points(coordinates) + "\" class=\"" + classes + "\"/>\n");
    }

    void disc(double x, double y, double radius, String classes) {
        body.append("<circle cx=\"" + number(x) + "\" cy=\"" + number(y) + "\" r=\"" + number(radius) + "\" class=\""
                + classes + "\"/>\n");
    }

    void ring(double x, double y, double radius, String classes, double thickness) {
        double rounded = Math.round(radius * 10) / 10.0;
        String half = "a" + number(rounded) + "," + number(rounded) + " 0 1 0 ";
        body.append("<path d=\"M" + number(x - rounded) + "," + number(y) + half + number(2 * rounded) + ",0" + half
                + number(-2 * rounded) + ",0\" class=\"" + classes + "\" stroke-width=\"" + number(thickness)
                + "\"/>\n");
    }

    /** Lines of text from a height down; returns the height at which the picture may end. */
    double lines(double top, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            text(MARGIN, top + 21 * i, "ink", lines.get(i));
        }
        return top + 21 * lines.size();
    }

    String finish(double height) {
        long w = Math.round(width + MARGIN);
        long h = Math.round(height);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + w + "\" height=\"" + h + "\" viewBox=\"0 0 " + w
                + " " + h + "\" role=\"img\">\n<title>" + escape(title) + "</title>\n<style>" + STYLE + "</style>\n"
                + "<rect width=\"" + w + "\" height=\"" + h + "\" rx=\"8\" class=\"paper\"/>\n" + body + "</svg>\n";
    }

    private String points(double[] coordinates) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < coordinates.length; i += 2) {
            text.append(i == 0 ? "" : " ")
                    .append(number(coordinates[i]))
                    .append(',')
                    .append(number(coordinates[i + 1]));
            width = Math.max(width, coordinates[i]);
        }
        return text.toString();
    }

    private static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}

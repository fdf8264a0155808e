package org.puiseux.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puiseux.formats.Handmade.curve;
import static org.puiseux.formats.Handmade.poly;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.puiseux.CoefficientField;
import org.puiseux.ContactTree;
import org.puiseux.Curve;
import org.puiseux.NewtonPolygon;
import org.puiseux.NewtonPolygon.Edge;
import org.puiseux.NewtonPolygon.Point;
import org.puiseux.Puiseux;
import org.puiseux.RealCurve;
import org.puiseux.arith.Rational;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PlotsTest {
    private static Element parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getDocumentElement();
    }

    private static List<Element> elements(Element root, String tag) {
        NodeList nodes = root.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<String> labels(Element root) {
        return elements(root, "text").stream()
                .map(text -> text.getTextContent().replace('\u2212', '-').replaceAll("[^ -~]", ""))
                .toList();
    }

    private static NewtonPolygon polygon(List<Point> support) {
        return new NewtonPolygon(
                poly("z1"), support, List.of(new Edge(new Point(0, 3), new Point(2, 0), poly("t - 5"))));
    }

    private static ContactTree leaf(int multiplicity) {
        return new ContactTree(Rational.ZERO, multiplicity, List.of());
    }

    @Test
    void closeBranchPointsAreMagnified() throws Exception {
        Curve curve = Curve.parse("y^2 - x*(x - 2)*(x - 2 - 1/10^20)");
        Element root = parse(Plots.monodromy(curve, Puiseux.create().monodromy(curve)));
        assertThat(labels(root))
                .contains("base", "1, 2", "1", "2", "3", "4. x = infinity: (1,2)")
                .contains("Points 1, 2 magnified: the width is 2e-20");
    }

    @Test
    void anIsolatedPointIsMarkedWhereItLiesOnAxesThatCountFromIt() throws Exception {
        Curve curve = Curve.parse("(x - 5)^2 + (y + 7)^2");
        RealCurve.Window window = new RealCurve.Window(
                new BigDecimal("4.999999999"), new BigDecimal("5.000000003"), new BigDecimal(-8), new BigDecimal(-6));
        Element root = parse(Plots.realCurve(curve, Puiseux.create().realCurve(curve, 1, window)));
        assertThat(labels(root)).contains("x - 5", "1e-9", "1. node at (5, -7)");
        Element zero = elements(root, "text").get(labels(root).indexOf("0"));
        assertThat(elements(root, "circle"))
                .isNotEmpty()
                .allMatch(mark -> mark.getAttribute("cx").equals(zero.getAttribute("x")));
    }

    @Test
    void namesAreEscaped() throws Exception {
        Curve curve = new Curve(poly("y^2 - 5*x^3"), CoefficientField.RATIONALS, new Curve.Names("x<b>", "y&$1", "a"));
        Element root = parse(Plots.newtonPolygons(curve, List.of(polygon(List.of(new Point(0, 3), new Point(2, 0))))));
        assertThat(elements(root, "b")).isEmpty();
        assertThat(labels(root))
                .contains("exponent of x<b>", "exponent of y&$1", "t - 5")
                .anyMatch(label -> label.endsWith("2 roots of order x<b>3/2"));
    }

    @Test
    void aTallSupportStaysInThePicture() throws Exception {
        List<Point> support = new ArrayList<>(List.of(new Point(0, 3), new Point(2, 0)));
        IntStream.rangeClosed(1, 1000).forEach(i -> support.add(new Point(1, 1000 * i)));
        Element root = parse(Plots.newtonPolygons(curve("y^2 - 5*x^3"), List.of(polygon(support))));
        assertThat(labels(root)).contains("1000 monomials above the frame");
        double height = Double.parseDouble(root.getAttribute("height"));
        assertThat(elements(root, "circle"))
                .isNotEmpty()
                .allSatisfy(dot ->
                        assertThat(Double.parseDouble(dot.getAttribute("cy"))).isBetween(0.0, height));
    }

    @Test
    void aBranchIsLabelledWithTheExponentsAtWhichItRamifies() throws Exception {
        ContactTree inner = new ContactTree(Rational.of(7, 4), 2, List.of(leaf(2), leaf(4)));
        List<ContactTree> children = new ArrayList<>(Collections.nCopies(9, leaf(1)));
        children.add(new ContactTree(Rational.of(3, 2), 1, List.of(inner, leaf(1))));
        ContactTree tree = new ContactTree(Rational.ONE, 1, children);
        assertThat(labels(parse(Plots.contactTree(curve("y"), tree))))
                .containsOnlyOnce(
                        "9 branches, each smooth",
                        "multiplicity 2, exponent 3/2",
                        "multiplicity 4, exponents 3/2, 7/4",
                        "smooth");
        assertThat(labels(parse(Plots.contactTree(curve("y"), leaf(1))))).containsOnlyOnce("smooth");
    }
}

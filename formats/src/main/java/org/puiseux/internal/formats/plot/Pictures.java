package org.puiseux.internal.formats.plot;

import java.util.List;
import org.puiseux.ContactTree;
import org.puiseux.Curve;
import org.puiseux.Monodromy;
import org.puiseux.NewtonPolygon;
import org.puiseux.RealCurve;
import org.puiseux.internal.formats.notation.Brevity;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.results.Meanings;

/** Puts each plot on a canvas under its title. */
public final class Pictures {
    private Pictures() {}

    public static String newtonPolygons(Curve curve, List<NewtonPolygon> polygons) {
        Notation notation = notation(curve);
        Svg svg = new Svg(polygons.size() == 1 ? "Newton polygon" : "Newton polygons", curve, notation);
        double bottom = 66;
        for (NewtonPolygon polygon : polygons) {
            bottom = new PolygonPlot(svg, notation, polygon, bottom + 20).draw();
        }
        return svg.finish(bottom);
    }

    public static String contactTree(Curve curve, ContactTree tree) {
        Svg svg = new Svg("Contact tree", curve, notation(curve));
        return svg.finish(new TreePlot(svg, tree, Meanings.over(curve.field())).draw());
    }

    public static String monodromy(Curve curve, Monodromy monodromy) {
        Svg svg = new Svg("Branch points and loops", curve, notation(curve));
        return svg.finish(new LoopPlot(svg, notation(curve), monodromy).draw());
    }

    public static String realCurve(Curve curve, RealCurve real) {
        Svg svg = new Svg("Real points", curve, notation(curve));
        return svg.finish(new RealPlot(svg, notation(curve), real).draw());
    }

    private static Notation notation(Curve curve) {
        return Notation.of(curve, Style.PLAIN, Brevity.label());
    }
}

package org.puiseux.formats;

import java.util.List;
import org.puiseux.ContactTree;
import org.puiseux.Curve;
import org.puiseux.Monodromy;
import org.puiseux.NewtonPolygon;
import org.puiseux.RealCurve;
import org.puiseux.internal.formats.plot.Pictures;

/** Pictures, each a complete SVG document. */
public final class Plots {
    private Plots() {}

    /** The polygons one below another, each with its edge polynomials. */
    public static String newtonPolygons(Curve curve, List<NewtonPolygon> polygons) {
        return Pictures.newtonPolygons(curve, polygons);
    }

    /** The tree, with the multiplicity and the characteristic exponents of each branch. */
    public static String contactTree(Curve curve, ContactTree tree) {
        return Pictures.contactTree(curve, tree);
    }

    /** The plane of x, with the base point, the branch points and their loops. */
    public static String monodromy(Curve curve, Monodromy monodromy) {
        return Pictures.monodromy(curve, monodromy);
    }

    /** The real points in their window, with the singular ones marked. */
    public static String realCurve(Curve curve, RealCurve real) {
        return Pictures.realCurve(curve, real);
    }
}

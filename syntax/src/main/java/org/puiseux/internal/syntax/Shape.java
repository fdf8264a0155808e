package org.puiseux.internal.syntax;

import static org.puiseux.internal.syntax.Monomials.Z;

import java.util.List;
import org.puiseux.internal.generic.Refusal;

/** Checks that a polynomial in three variables is a plane curve, which the chart z = 1 does not lose part of. */
final class Shape {
    private Shape() {}

    /** The polynomial has three variables, and is no form. One of them may be meant as an algebraic number. */
    static boolean isSurface(Terms terms, boolean weighted) {
        return !terms.isHomogeneous() && !(weighted && isWeighted(terms));
    }

    /** Whether it is y^2 + h y - f, homogeneous when y has half the degree of f. */
    private static boolean isWeighted(Terms terms) {
        int degree = terms.totalDegree();
        boolean weighted = terms.degree(Monomials.Y) == 2 && degree % 2 == 0;
        for (int i = 0; i < terms.size(); i++) {
            weighted &= terms.x(i) + terms.exponent(i, Z) + terms.y(i) * (degree / 2) == degree;
        }
        return weighted;
    }

    /** The note on the chart. */
    static String chart(Terms terms, List<String> roles, boolean weighted, NamedField field) {
        String z = Source.excerpt(roles.get(2));
        if (isSurface(terms, weighted)) {
            throw new Refusal(
                    "the polynomial has three variables, " + Source.excerpt(String.join(", ", roles))
                            + ", but is not homogeneous",
                    ParameterNames.advice(roles, List.of(), field) + "; if " + z
                            + " is an algebraic number, give its field, as in --field 'Q[" + z + "]/(" + z
                            + "^2 - 2)'");
        }
        boolean divisible = terms.size() > 0;
        for (int i = 0; i < terms.size() && divisible; i++) {
            divisible = terms.exponent(i, Z) > 0;
        }
        if (divisible) {
            throw new Refusal(
                    "the line at infinity " + z + " = 0 is a component, and would be lost: divide by " + z,
                    "or choose another chart with --vars");
        }
        return (terms.isHomogeneous()
                        ? "the polynomial is homogeneous: it is read as a projective curve"
                        : "the polynomial is read as a curve in weighted projective space")
                + ", in the chart " + z + " = 1";
    }
}

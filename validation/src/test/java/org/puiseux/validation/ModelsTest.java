package org.puiseux.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.Curve;
import org.puiseux.Model;
import org.puiseux.Parametrisation;
import org.puiseux.Polynomial;
import org.puiseux.Puiseux;
import org.puiseux.Ratio;
import org.puiseux.arith.InputException;

class ModelsTest {
    private static final Puiseux PUISEUX = Puiseux.builder().threads(1).build();

    /** A birational map of the plane, after which no variable has a low degree. */
    private static String disguised(String curve) {
        return curve.replace("x", "(u + v)")
                .replace("y", "(u*v + v^2 + u)")
                .replace('u', 'x')
                .replace('v', 'y');
    }

    private static Model model(Curve curve) {
        Model model = PUISEUX.model(curve);
        new Verifier(curve, 1).model(model);
        return model;
    }

    private static Parametrisation parametrise(Curve curve) {
        Parametrisation found = PUISEUX.parametrise(curve);
        new Verifier(curve, 1).parametrisation(found);
        return found;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Q              | x^2 + y^2 - 13                      | Line",
                "Q              | x^2 + y^2 - 7                       | Conic",
                "GF(2)          | x^2 + x*y + y^2 + x + y             | Line",
                "Q[a]/(a^2 + 1) | x^2 + y^2 - 7                       | Line",
                "Q              | y^2 - 2*x^4 - x - 1                 | Weierstrass",
                "Q              | y^2 + 2*x^4 + x + 3                 | GenusOne",
                "Q[a]/(a^2 - 2) | y^2 + x^4 + x + a + 3               | GenusOne",
                "Q[a]/(a^2 - 2) | y^2 + x*y - x^3 - a                 | Weierstrass",
                "Q[a]/(a^2 - 2) | y^2 - 5*x^4 - a*x - 9               | Weierstrass",
                "GF(4)          | y^2 + x*y + x^3 + a                 | Weierstrass",
                "GF(3)          | y^2 + x^4 + x + 1                   | Weierstrass",
                "Q              | y^2 - 3*x^6 - x - 2                 | Hyperelliptic",
                "Q              | y^2 - 2*x^8 - x - 3                 | Hyperelliptic",
                "Q              | y^2 - x^10 - x - 2                  | Hyperelliptic",
                "GF(2)          | y^2 + y + x^7                       | Hyperelliptic",
                "GF(2)          | y^2 + x*y + x^11 + x^2 + 1          | Hyperelliptic",
                "GF(3)          | y^2 - x^9 - x - 1                   | Hyperelliptic",
                "Q              | (y^2 + x^4 + 3)^2 + x^2 + 1         | ConicCover",
                "Q              | x^3*y + y^3 + x                     | Quartic",
                "GF(2)          | x^3*y + y^3 + x                     | Quartic",
                "GF(5)          | y^3 - x^5 - x - 1                   | Canonical"
            })
    void aModelDoesNotDependOnTheEquation(String field, String curve, String kind) {
        Model plain = model(Curve.parse(curve, field));
        Model hidden = model(Curve.parse(disguised(curve), field));
        assertThat(List.of(plain, hidden))
                .allMatch(m -> m.getClass().getSimpleName().equals(kind));
        if (plain instanceof Model.Weierstrass one && hidden instanceof Model.Weierstrass other) {
            assertThat(other.j()).isEqualTo(one.j());
            assertThat(!one.isMinimal() || one.equation().equals(other.equation()))
                    .isTrue();
        } else if (plain instanceof Model.GenusOne one && hidden instanceof Model.GenusOne other) {
            assertThat(other.j()).isEqualTo(one.j());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Q              | 2*x - 3                             | true",
                "GF(2)          | y + 1                               | true",
                "Q              | x*y^3 + y + 1                       | true",
                "GF(2)          | y^2 + x^3 + x                       | true",
                "GF(3)          | x^2*y^3 + x + 1                     | true",
                "Q              | (x^2 + y^2)^2 - x^2 + y^2           | true",
                "Q              | x^2*y^2 + x^2 + y^2                 | false",
                "Q[a]/(a^3 - 2) | x^2 + y^2 + a                       | false",
                "Q[a]/(a^2 - 2) | x^2 + (a + 31)*y^2 - (97*a + 53)^2  | true",
                "Q(s)           | x^3 + y^3 - s*x*y                   | true",
                "Q(s,b)         | s*x^2 + b*y^2 - 1                   | false"
            })
    void parametrisesOverTheLeastField(String field, String curve, boolean rational) {
        assertThat(parametrise(Curve.parse(curve, field)).isRational()).isEqualTo(rational);
    }

    @ParameterizedTest
    @CsvSource({"Q", "Q[a]/(a^2 - 3)"})
    void aPlaceOfOddDegreeGivesAPoint(String field) {
        Curve curve = Curve.parse("y^5 + 7*x^5 + 11*x*y^4 + 1009*x^4 + 997*y^4", field);
        var place = PUISEUX.functionField(curve).place("Pinf_1");
        Parametrisation found = PUISEUX.parametrise(curve, place);
        new Verifier(curve, 1).parametrisation(found);
        assertThat(place.degree()).isEqualTo(5);
        assertThat(found.isRational()).isTrue();
    }

    @Test
    void aCurveThatIsInseparableTakesAPlaceOfOddDegree() {
        Curve curve = Curve.parse("y^2 + x^3 + x^2 + x", "GF(2)");
        new Verifier(curve, 1)
                .parametrisation(
                        PUISEUX.parametrise(curve, PUISEUX.functionField(curve).place("P11_1")));
    }

    @Test
    void coefficientsComeOutSmall() {
        Model model = model(Curve.parse("y^2 = 49*((1009*x + 3)^5*(2*x + 1) - 2*(2*x + 1)^6)"));
        assertThat(((Model.Hyperelliptic) model).equation().terms())
                .allMatch(term -> term.coefficient().numerator().abs().intValueExact() <= 2);
        assertThat(parametrise(Curve.parse("(y - 3)^2 = x^5")).y().toString()).isEqualTo("3 + t^5");
    }

    /** The Fermat cubic is 27a1 in Cremona's tables, and a quartic has the j-invariant 6912 I^3 / (4 I^3 - J^2). */
    @Test
    void knownInvariants() {
        Model.Weierstrass fermat = (Model.Weierstrass) model(Curve.parse("x^3 + y^3 - 1"));
        assertThat(fermat.equation()).isEqualTo(Polynomial.parse("y^2 + y - x^3 + 7"));
        assertThat(model(Curve.parse("y^2 + x^4 + x + 1")))
                .isEqualTo(new Model.GenusOne(Polynomial.parse("6912*12^3/(4*12^3 - 27^2)"), true));
    }

    @Test
    void theOriginCanBeChosen() {
        Curve curve = Curve.parse("y^2 - x^3 - 17");
        var place = PUISEUX.functionField(curve).place("(2,5)");
        Model.Weierstrass model = (Model.Weierstrass) PUISEUX.model(curve, place);
        new Verifier(curve, 1).model(model);
        assertThat(model.origin()).isEqualTo(place);
        assertThat(PUISEUX.functionField(curve)
                        .function(model.map().get(0).toString())
                        .valuation(place))
                .isEqualTo(-2);
        assertThatThrownBy(
                        () -> PUISEUX.model(curve, PUISEUX.functionField(curve).place("P0_1")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("degree 2");
    }

    /** The first has no small or special point, but x and y have coprime degrees. The second has no map of low degree. */
    @Test
    void curvesInGeneralPosition() {
        String y = "(54321 + 1/(y - 7777/1003))";
        String x = "((" + y + " - 1)/(12345 + 1/(x - 4567/1001)))";
        String cubic = "((" + y + " + 1)*(12345 + 1/(x - 4567/1001)) - " + x + "^2 - 1)";
        Model.Weierstrass model = (Model.Weierstrass) model(Curve.parse(cubic));
        assertThat(model.equation()).isEqualTo(Polynomial.parse("y^2 - x^3 - x - 1"));
        Curve cover = Curve.parse("(x + (y + x^3)^3)^2 - (y + x^3)^5 - 3", "GF(101)");
        assertThat(model(cover).genus()).isEqualTo(2);
    }

    @Test
    void refusesWhatHasNoAnswer() {
        assertThatThrownBy(() -> PUISEUX.parametrise(Curve.parse("y^2 - x^3 - 1")))
                .hasMessageContaining("genus 1");
        assertThatThrownBy(() -> PUISEUX.model(Curve.parse("x^2 + y^2"))).hasMessageContaining("reducible");
        assertThatThrownBy(() -> PUISEUX.model(Curve.parse("x^2 + 1"))).hasMessageContaining("reducible");
        assertThatThrownBy(() -> PUISEUX.model(Curve.parse("x^17 + y^17 + 1"))).hasMessageContaining("limit");
    }

    @Test
    void wrongParametrisationsAreCaught() {
        Curve circle = Curve.parse("x^2 + y^2 - 3");
        Parametrisation right = parametrise(circle);
        Verifier verifier = new Verifier(circle, 1);
        for (Parametrisation wrong : List.of(
                new Parametrisation(right.x(), right.x(), right.p(), right.inverse(), right.obstruction()),
                new Parametrisation(right.x(), right.y(), right.p(), ratio("x", "y"), right.obstruction()),
                new Parametrisation(right.x(), right.y(), right.p(), right.inverse(), Optional.of(BigInteger.ZERO)),
                new Parametrisation(
                        right.x(), right.y(), right.p(), right.inverse(), Optional.of(BigInteger.valueOf(7))))) {
            assertThatThrownBy(() -> verifier.parametrisation(wrong)).isInstanceOf(WrongAnswer.class);
        }
    }

    @Test
    void wrongModelsAreCaught() {
        Curve curve = Curve.parse("y^2 - x^3 - x");
        Model.Weierstrass right = (Model.Weierstrass) model(curve);
        List<Ratio> isogeny = List.of(ratio("x^2 + 1", "x"), ratio("y*(x^2 - 1)", "x^2"));
        List<Ratio> scaled = List.of(ratio("4*x", "1"), ratio("8*y", "1"));
        rejects(curve, weierstrass("y^2 - x^3 + 4*x", isogeny, right), "degree 4");
        rejects(curve, weierstrass("y^2 - x^3 - 16*x", scaled, right), "not minimal at 2");
        rejects(curve, weierstrass("y^2 - x^3 - 2*x", right.map(), right), "does not land");
        rejects(curve, new Model.GenusOne(Polynomial.parse("1729"), true), "j-invariant");
        rejects(curve, new Model.Line(ratio("x", "1")), "genus 0");
        Curve binary = Curve.parse("y^2 + y + x^5", "GF(2)");
        List<Ratio> frobenius = List.of(ratio("x^2", "1"), ratio("y^2", "1"));
        rejects(binary, new Model.Hyperelliptic(2, binary.polynomial(), frobenius), "inseparable");
        Curve trigonal = Curve.parse("y^3 - x^5 - 1");
        List<Model.Canonical.Term> square = List.of(new Model.Canonical.Term(1, 1, Polynomial.parse("1")));
        rejects(
                trigonal,
                new Model.Canonical(((Model.Canonical) model(trigonal)).coordinates(), List.of(square)),
                "does not contain");
    }

    private static void rejects(Curve curve, Model model, String reason) {
        assertThatThrownBy(() -> new Verifier(curve, 1).model(model))
                .isInstanceOf(WrongAnswer.class)
                .hasMessageContaining(reason);
    }

    private static Model weierstrass(String equation, List<Ratio> map, Model.Weierstrass like) {
        return new Model.Weierstrass(Polynomial.parse(equation), map, like.j(), like.origin(), true);
    }

    private static Ratio ratio(String numerator, String denominator) {
        return new Ratio(Polynomial.parse(numerator), Polynomial.parse(denominator));
    }
}

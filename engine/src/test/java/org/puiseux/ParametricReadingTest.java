package org.puiseux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.arith.InputException;
import org.puiseux.internal.generic.Refusal;

class ParametricReadingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            Q(s,b) ¦ Q(s,b)
            QQ(s)(b) ¦ Q(s,b)
            \\mathbb{Q}(\\lambda) ¦ Q(lambda)
            GF(7)(t) ¦ GF(7)(t)
            F_7(t) ¦ GF(7)(t)
            GF(9)(t) ¦ GF(3)[a]/(a^2 + 1)(t)
            Q[a]/(a^2+2)(s) ¦ Q[a]/(a^2 + 2)(s)
            Q(s)[a]/(a^2+2) ¦ Q[a]/(a^2 + 2)(s)
            Q(i,s) ¦ Q[a]/(a^2 + 1)(s)
            Q(sqrt(2))(s,b) ¦ Q[a]/(a^2 - 2)(s,b)
            Frac(QQ['s,b']) ¦ Q(s,b)
            (5,u,v) ¦ GF(5)(u,v)
            """)
    void readsFields(String text, String field) {
        assertThat(CoefficientField.parse(text)).hasToString(field).isEqualTo(CoefficientField.parse(field));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            ring r=(3,t),(x,y),ds; poly f=y2-tx3; ¦ GF(3)(t) ¦ y^2 + 2*s1*x^3
            ring r=(0,s,b),(x,y),dp; poly f=y2-x3/(s+1)-b; ¦ Q(s,b) ¦ y^2 - 1/(s1 + 1)*x^3 - s2
            ring r=(0,c(1..2)),(x,y),dp; poly f=y2-c(1)*x3-c(2); ¦ Q(c_1,c_2) ¦ y^2 - s1*x^3 - s2
            K<s> := FunctionField(Rationals()); A<x,y> := AffineSpace(K,2); C := Curve(A, y^2-x*(x-s)); ¦ Q(s) ¦ y^2 - x^2 + s1*x
            K<a,b> := RationalFunctionField(GF(7), 2); P<x,y> := PolynomialRing(K, 2); f := y^2 + a*x + b; ¦ GF(7)(a,b) ¦ y^2 + s1*x + s2
            K<t> := FunctionField(Rationals()); E := EllipticCurve([0,t]); ¦ Q(t) ¦ y^2 - x^3 - s1
            K<t> := FunctionField(Rationals()); P<x> := PolynomialRing(K); C := HyperellipticCurve(x^5 + t); ¦ Q(t) ¦ y^2 - x^5 - s1
            K<s> := FunctionField(Rationals()); k<x> := FunctionField(K); P<y> := PolynomialRing(k); F := FunctionField(x*y^2 - s*x^2); ¦ Q(s) ¦ y^2 - s1*x
            K.<s> = FunctionField(QQ); R.<x,y> = K[]; f = y^2 - s*x^3 ¦ Q(s) ¦ y^2 - s1*x^3
            K.<s,b> = Frac(PolynomialRing(QQ, 's,b')); R.<x,y> = K[]; C = Curve(y^2 - s*x^3 - b) ¦ Q(s,b) ¦ y^2 - s1*x^3 - s2
            A.<s> = QQ[]; R.<x,y,z> = A.fraction_field()[]; f = y^2*z - s*x^3 ¦ Q(s) ¦ y^2 - s1*x^3
            Poly(x**3 - y**2 + s, x, y, domain='ZZ[s]') ¦ Q(s) ¦ -y^2 + x^3 + s1
            with(algcurves): f := y^2 - x^3 - b*x - c: genus(f, x, y); ¦ Q(b,c) ¦ y^2 - x^3 - s1*x - s2
            algcurves[puiseux](e*w^3 + w - c, e = 0, w, 3); ¦ Q(c) ¦ x*y^3 + y - s1
            Affine Plane Curve over Fraction Field of Univariate Polynomial Ring in s over Rational Field defined by y^2 + (-s)*x^3 ¦ Q(s) ¦ y^2 - s1*x^3
            """)
    void takesTheFieldFromADeclaration(String text, String field, String polynomial) {
        Curve curve = Curve.parse(text);
        assertThat(curve.field()).hasToString(field);
        assertThat(curve.polynomial()).hasToString(polynomial).isEqualTo(Polynomial.parse(polynomial));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            Q(s) ¦ y = (x^2 - s^2)/(x - s) ¦ y - x - s1
            Q(s) ¦ y/s = 1/(x - s) ¦ 1/s1*x*y - y - 1
            Q(s) ¦ y^2 = sx^3 + s^2/(2s - 2) ¦ y^2 - s1*x^3 - s1^2/(2*(s1 - 1))
            Q(i)(s) ¦ y = s/(x - i) ¦ x*y - a*y - s1
            Q(sqrt(2))(s) ¦ y = sqrt(8) s x ¦ y - 2*s1*a*x
            GF(5)(s) ¦ y = (s + x)^5 ¦ y + 4*x^5 + 4*s1^5
            """)
    void keepsTheParametersInTheCoefficients(String field, String text, String polynomial) {
        assertThat(Curve.parse(text, field).polynomial()).hasToString(polynomial);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            y^2 = x^3 + k*x + 1 ¦ Q ¦ --field 'Q(k)' --vars x,y
            eps*x^3 + x^2 + b*x + c ¦ Q ¦ --field 'Q(b,c)' --vars eps,x
            v^2 = u^3 + a*u + b ¦ GF(7) ¦ --field 'GF(7)(a,b)' --vars u,v
            y^2 = x^3 + s*x + b ¦ Q(s) ¦ --field 'Q(s,b)' --vars x,y
            y = sqrt(x + s) ¦ Q(s) ¦ only a number has a root
            y = x + (s + 1)^1000000 ¦ Q(s) ¦ limit of 10000 in a parameter
            y = x/(s - s) ¦ Q(s) ¦ division by zero
            y^2 = u ¦ Q(x,y) ¦ both a variable and a parameter
            """)
    void refusesWithTheRemedy(String text, String field, String message) {
        assertThatThrownBy(() -> Curve.parse(text, field))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(Refusal.forCommandLine(e)).contains(message));
    }

    @Test
    void aFieldIsMadeOfItsComponents() {
        CoefficientField field = CoefficientField.parse("GF(7)(s,b)");
        assertThat(new CoefficientField(field.characteristic(), field.modulus()))
                .isEqualTo(field);
        assertThat(field.constants()).isEqualTo(CoefficientField.parse("GF(7)")).isNotEqualTo(field);
    }
}

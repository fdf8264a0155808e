package org.puiseux.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts and sessions in the forms of each system. A ¶ stands for a new line. */
class ScriptsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            C := HyperellipticCurve(x^5+1); ¦ y^2 - x^5 - 1 ¦ Q
            R<t> := PolynomialRing(Rationals());¶h := t^6 - 2;¶C := HyperellipticCurve(h, t); ¦ y^2 + x*y - x^6 + 2 ¦ Q
            R<x> := PolynomialRing(Rationals()); C := HyperellipticCurve(R![3, 0, 0, 0, 0, 2], R![]); Append(~all, C); ¦ y^2 - 2*x^5 - 3 ¦ Q
            _<x> := PolynomialRing(GF(7)); H := HyperellipticCurve([x^5+2, x]); n := #Points(H); Genus(H); ¦ y^2 + x*y - x^5 - 2 ¦ GF(7)
            R<x> := PolynomialRing(Rationals()); K<w> := NumberField(R![-3, 0, 1]);¶E := EllipticCurve([K![0,1], K![2,0]]);¶Conductor(E); ¦ y^2 - x^3 - a*x - 2 ¦ Q[a]/(a^2-3)
            E := EllipticCurve([GF(11) | 1, 2, 3, 4, 5]); ¦ y^2 + x*y + 3*y - x^3 - 2*x^2 - 4*x - 5 ¦ GF(11)
            F := GF(16); P := ProjectiveSpace(F, 2); C := Curve(P, P.2^3 + F.1*P.1^3 + P.3^3); ¦ y^3 + a*x^3 + 1 ¦ GF(2)[a]/(a^4+a+1)
            k := GF(13); E := EllipticCurve([1, 2]); ¦ y^2 - x^3 - x - 2 ¦ Q
            k<w> := GF(3,2); A<x,y> := AffineSpace(k,2); C := Curve(A, y^2-w*x^5); F<u,v> := FunctionField(C); Genus(F); ¦ y^2 - a*x^5 ¦ GF(3)[a]/(a^2+2*a+2)
            k := GF(7); l<i> := ext<k | Polynomial([1,0,1])>; P<x,y> := PolynomialRing(l,2); f := y^2 - i*x^3; ¦ y^2 - a*x^3 ¦ GF(7)[a]/(a^2+1)
            > K<x> := FunctionField(GF(5));¶> P<y> := PolynomialRing(K);¶> F<b> := ext< K | y^3 - 2/x >;¶> Genus(F);¶0 ¦ x*y^3 - 2 ¦ GF(5)
            > A<x,y> := AffinePlane(Rationals());¶> C := Curve(A, y^3¶>   - x^4);¶> C;¶Curve over Rational Field defined by¶-x^4 + y^3 ¦ y^3 - x^4 ¦ Q
            R<x> := PolynomialRing(Rationals()); S := RiemannSurface(x^4-2, 3 : Precision := 40); ¦ y^3 - x^4 + 2 ¦ Q
            R<x,y> := PolynomialRing(Rationals(),2); f := y^3-x; C := Curve(Spec(R), f); S := RiemannSurface(f); g := Genus(S); ¦ y^3 - x ¦ Q
            P := ProjectiveSpace(GF(5),2); x := P.1; y := P.2; z := P.3; C := Curve(P, x^3+y^3+6*z^3); ¦ x^3 + y^3 + 1 ¦ GF(5)
            p := 5; q := p^2; A<x,y> := AffineSpace(GF(p),2); C := Curve(A, y^2 - x^(q+1)); ¦ y^2 - x^26 ¦ GF(5)
            R<x,y> := PolynomialRing(Rationals(),2); f := y-x; f +:= 1; f *:= y+1; ¦ (y-x+1)*(y+1) ¦ Q
            R<x,y> := PolynomialRing(Integers(),2);¶function Twice(g)¶  f := 2*g;¶  return f;¶end function;¶f := y^2-x;¶for p in [5,7] do¶ if p gt 5 then print Twice(f); end if;¶end for;¶I := ideal<R | f>; ¦ y^2 - x ¦ Q
            """)
    void readsMagma(String script, String equation, String field) {
        Read.assertReads(script, equation, field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            sage: R.<x,y> = GF(7)[]¶sage: f = y^2 - x^3¶sage: f¶-x^3 + y^2¶sage: C = Curve(f); C¶Affine Plane Curve over Finite Field of size 7 defined by -x^3 + y^2¶sage: C.genus()¶0 ¦ y^2 - x^3 ¦ GF(7)
            sage: x,y,z = PolynomialRing(QQ, 3, names='x,y,z').gens()¶sage: Curve(x^4 + y^4 +¶....:   2*z^4).genus()¶3 ¦ x^4 + y^4 + 2 ¦ Q
            K.<t> = FunctionField(GF(11)); _.<Y> = K[]¶L.<y> = K.extension(Y^2 + Y + t + 1/t) ¦ x*y^2 + x*y + x^2 + 1 ¦ GF(11)
            K.<x> = FunctionField(QQ); R.<y> = K[]; L = K.extension(x*y^2 - x^4 - x) ¦ y^2 - x^3 - 1 ¦ Q
            F.<w> = GF((7, 2), 'w', x^2 + 1)¶x = polygen(F)¶HyperellipticCurve(x^5 + w) ¦ y^2 - x^5 - a ¦ GF(7)[a]/(a^2+1)
            k.<b> = GF(9, modulus=x^2+1); R.<x> = k[]¶HyperellipticCurve(x^5 - 1, x+b) ¦ y^2 + (x+a)*y - x^5 + 1 ¦ GF(3)[a]/(a^2+1)
            R.<x> = QQ[]; K.<c> = NumberField(R([2, 0, 1]))¶E = EllipticCurve([K([1,1]), K([0,-1])])¶E.rank() ¦ y^2 - x^3 - (1+a)*x + a ¦ Q[a]/(a^2+2)
            EllipticCurve(y^2 + y == x^3 - 2) ¦ y^2 + y - x^3 + 2 ¦ Q
            A.<x,y> = AffineSpace(GF(5), 2)¶C = A.curve(y^2 - x^7)¶D = C.projective_closure()¶D.genus() ¦ y^2 - x^7 ¦ GF(5)
            R.<x,y> = QQ[]¶f = y^2 - x - 8¶S.<x,y> = GF(7)[]¶C = Curve(S(f)) ¦ y^2 - x - 1 ¦ GF(7)
            R.<x,y> = GF(7)[]¶S = PolynomialRing(QQ, 'x,y')¶f = y - 8*x ¦ y - x ¦ GF(7)
            R.<x,y,z> = QQ[]¶f = y^2 - x^3 - 8¶C = Curve(f.homogenize(z)) ¦ y^2 - x^3 - 8 ¦ Q
            K.<z> = CyclotomicField(3); R.<x,y> = K[]; C = Curve(y^3 - z*x^2 - 1) ¦ y^3 - a*x^2 - 1 ¦ Q[a]/(a^2+a+1)
            R = QQ['x,y']¶x,y = R.gens()¶def show(f):¶    f = f + 1¶    print(f)¶f = y**3 - x¶show(f)¶S = RiemannSurface(f, prec=80) ¦ y^3 - x ¦ Q
            R.<x,y> = QQ[]¶f = y - x¶print("%d" % degree(f))¶show(*pair)¶f = f + 1 ¦ y - x + 1 ¦ Q
            R.<x,y> = GF(49)[]; f = y^2 - z2*x^3 ¦ y^2 - a*x^3 ¦ GF(7)[a]/(a^2+6*a+3)
            R.<x,y> = GF(7)[]; y == 8 ¦ y - 1 ¦ GF(7)
            R.<x,y> = QQ[]¶-x^3 + y^2 ¦ y^2 - x^3 ¦ Q
            """)
    void readsSage(String script, String equation, String field) {
        Read.assertReads(script, equation, field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            restart: with(algcurves):¶f := y^3 - x^5 + 1:¶genus(f, x, y);¶puiseux(f, x = 0, y, 5); ¦ y^3 - x^5 + 1 ¦ Q
            > f := y^2 - x^3;¶                    3    2¶              f := -x  + y¶> genus(f,x,y);¶                0 ¦ y^2 - x^3 ¦ Q
            algcurves[genus](y^2 - x^5 - 1, x, y); ¦ y^2 - x^5 - 1 ¦ Q
            alias(b = RootOf(_Z^3 - 2)): f := y^2 - b*x^3; ¦ y^2 - a*x^3 ¦ Q[a]/(a^3-2)
            p := x -> x^3 + 1; eq := y^2 = p(x): algcurves:-genus(eq, x, y); ¦ y^2 - x^3 - 1 ¦ Q
            a := 3; restart; f := a^2 - x; ¦ y^2 - x ¦ Q
            i1 : k = ZZ/101¶¶o1 = k¶¶o1 : QuotientRing¶¶i2 : R = k[x..z]¶¶i3 : I = ideal(y^2*z - x^3) -- a cusp¶¶              3    2¶o3 = ideal(- x  + y z)¶¶i4 : genus I ¦ y^2 - x^3 ¦ GF(101)
            needsPackage "IntegralClosure"¶S = QQ[x,y]/(y^2-x^5)¶integralClosure S ¦ y^2 - x^5 ¦ Q
            R = GF(9)[x,y]; f = y^2 - a*x; I = ideal f ¦ y^2 - a*x ¦ GF(3)[a]/(a^2+2*a+2)
            julia> R, (x, y) = polynomial_ring(QQ, ["x", "y"])¶(Multivariate polynomial ring, [x, y])¶¶julia> f = y^2 - x^3 - 1//2¶-x^3 + y^2 - 1//2¶¶julia> C = plane_curve(f)¶Affine plane curve¶  defined by 0 = x^3 - y^2 ¦ y^2 - x^3 - 1/2 ¦ Q
            using Hecke¶K, x = rational_function_field(GF(7), "x")¶R, y = polynomial_ring(K, :y; cached = false)¶F, b = function_field(y^3 - x, "b")¶for i in 1:2¶    println(genus(F))¶end ¦ y^3 - x ¦ GF(7)
            k, t = finite_field(2, 4); R, (x,y) = k[:x, :y]; I = ideal(R, [y^2 + t*x]) ¦ y^2 + a*x ¦ GF(2)[a]/(a^4+a+1)
            import sympy as sp¶x, y = sp.symbols('x y')¶c = sp.Rational(1, 3)¶eq = sp.Eq(y**2, x**3 + c)¶print(sp.solve(eq, y)) ¦ y^2 - x^3 - 1/3 ¦ Q
            >>> from sympy import *¶>>> x, y = symbols("x y")¶>>> f = y**2 - S(1)/2*x¶>>> factor(f)¶-(x - 2*y**2)/2 ¦ y^2 - x/2 ¦ Q
            Poly(x**3 - y**2 + 9, x, y, modulus=7) ¦ x^3 - y^2 + 2 ¦ GF(7)
            \\\\ a curve¶E = ellinit([0, 0, 1, -1, 0])¶ellglobalred(E)[1] ¦ y^2 + y - x^3 + x ¦ Q
            ? f = y^2¶ - x^3¶%1 = -x^3 + y^2 ¦ y^2 - x^3 ¦ Q
            In[1]:= p = x^3 + 1¶Out[1]= 1 + x^3¶In[2]:= f = y^2 - p¶Out[2]= -1 - x^3 + y^2 ¦ y^2 - x^3 - 1 ¦ Q
            o3 = x^2 - 2 ¦ x^2 - 2 ¦ Q
            a = 2, b = 3¶y^2 = x^3 + ax + b ¦ y^2 - x^3 - 2*x - 3 ¦ Q
            p = x^3 + 1¶y = p ¦ y - x^3 - 1 ¦ Q
            p = x^3 + 1¶xy = expand(p) ¦ x*y - x^3 - 1 ¦ Q
            ```magma¶f := y^2 - x^3;¶``` ¦ y^2 - x^3 ¦ Q
            """)
    void readsOtherSystems(String script, String equation, String field) {
        Read.assertReads(script, equation, field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            Hyperelliptic Curve defined by y^2 + y = x^5 over GF(13) ¦ y^2 + y - x^5 ¦ GF(13)
            Elliptic Curve defined by y^2 = x^3 + i*x over Number Field in i with defining polynomial x^2 + 1 with i = 1*I ¦ y^2 - x^3 - a*x ¦ Q[a]/(a^2+1)
            sage: C¶Hyperelliptic Curve over Finite Field in z2 of size 7^2¶  defined by y^2 = x^5 + z2*x¶sage: C.genus()¶2 ¦ y^2 - x^5 - a*x ¦ GF(7)[a]/(a^2+6*a+3)
            Curve over GF(5^2) defined by¶y^2 + w*x^3 + 1 ¦ y^2 + a*x^3 + 1 ¦ GF(5)[a]/(a^2+4*a+2)
            Curve over GF(3^2) defined by y^2 + F.1*x^3 + 1 ¦ y^2 + a*x^3 + 1 ¦ GF(3)[a]/(a^2+2*a+2)
            E: y^2 = x^3 + 8 over GF(7) ¦ y^2 - x^3 - 1 ¦ GF(7)
            Function field in y defined by y^3 + (x^2 + 4)/x ¦ x*y^3 + x^2 + 4 ¦ Q
            Algebraic function field defined over Univariate rational function field over GF(7) by¶y^2 + 3*x ¦ y^2 + 3*x ¦ GF(7)
            Riemann surface defined by polynomial f = -x^5 + y^2 = 0,¶ with 53 bits of precision ¦ y^2 - x^5 ¦ Q
            Ideal (-x^3 + y^2) of Multivariate Polynomial Ring in x, y over Finite Field of size 7 ¦ y^2 - x^3 ¦ GF(7)
            Ideal of Polynomial ring of rank 2 over GF(7)¶Order: Lexicographical¶Variables: x, y¶Basis:¶[¶    x^2 - y^3¶] ¦ x^2 - y^3 ¦ GF(7)
            Closed subscheme of Affine Space of dimension 2 over Rational Field defined by:¶  x^2 - y^3 ¦ x^2 - y^3 ¦ Q
            """)
    void readsDescriptions(String script, String equation, String field) {
        Read.assertReads(script, equation, field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            Mystery(x^5+1) ¦ unknown function Mystery
            y^2 - erf(x+1) ¦ unknown function erf
            f(x^3+1) - x ¦ unknown function f
            f := y^2-x^3; for i in [1..3] do f := f + x^i; end for; Genus(Curve(f)); ¦ loop
            f := y^2 - x^3: for i from 1 to 3 do f := f + x^i od: ¦ loop
            f = y^2 - x^3¶for i in range(3):¶    f += x^i¶Curve(f) ¦ loop
            f = y^2 - x^3¶if n > 2:¶    pass¶else:¶    f = y - x ¦ condition
            f = y^2 - x^3¶for(i=1,3, f = f + x) ¦ loop
            f = y^2 - x^3; Do[f = f + x, {3}] ¦ loop
            f = y^2 - x^3¶def bump():¶    global f¶    f = f + 1¶bump() ¦ may be changed
            f := y^2 - x^3; Improve(~f); ¦ may be changed
            f := y^2 - x^3; load "more.m"; Genus(Curve(f)); ¦ loaded
            c = [1, 2]¶c[0] = 5¶EllipticCurve(c) ¦ changed in part
            c = [1, 2]¶c.reverse()¶EllipticCurve(c) ¦ may be changed
            f := y^2-x^3; f := Evaluate(f, [x+1,y]); ¦ unknown function Evaluate
            f = y^2 - x^3¶f = f.subs(x=x+1) ¦ method subs
            f = y^2 - x^3¶f = f(x+1, y) ¦ nothing is substituted
            f := y^2 - x^3: g := subs(x = 1/x, f): ¦ f (line 1), g (line 1)
            C := Curve(y^2-x^3-7);¶Genus(ChangeRing(C, GF(7))); ¦ one curve
            R.<x,y> = GF(5)[]; f = y^2 - x; S.<x,y> = GF(7)[]; g = f + x ¦ change of ring
            R.<x,y> = QQ[]; u = R.0; f = u^2 + x*y ¦ two names
            R.<x,y> = QQ[]; C = Curve((y^2 - x^3).homogenize(x)) ¦ homogenised
            p := x -> x^3 + 1; f := y^2 - p(x+1); ¦ nothing is substituted
            f := y^2 - x^3 - a; a := 2; ¦ is given a value
            f := y^2 - 12¶34*x; ¦ must end in
            P<x,y,z,w> := ProjectiveSpace(Rationals(),3); C := Curve(P,[x*y-z*w, x^2+y^2-w^2]); ¦ space curve
            Affine Curve over Rational Field defined by x - y, z - 2 ¦ space curve
            R.<x,y,a,b> = QQ[]; f = y^2 - x^3 - a*x - b ¦ parameters
            K.<a> = QuadraticField(2); R.<t> = K[]; L.<b> = K.extension(t^2 - 3); S.<x,y> = L[]; f = y - b*x ¦ tower
            R.<x,y> = CC[]; f = y^2 - x^3 ¦ the field CC
            R.<x,y> = GF(49, 'a', modulus='primitive')[]; f = y - a*x ¦ modulus
            R.<x,y> = GF(1000003^5,'a')[]; f = y - a*x ¦ Conway polynomial
            E = EllipticCurve('37a') ¦ label
            E = EllipticCurve(j=1728) ¦ argument j
            E = EllipticCurve([1, 2, 3]) ¦ two coefficients or by five
            Factor[y^2 - x^2, Modulus -> 7] ¦ Modulus
            R.<x,y> = QQ[]; f = c*x^2 + y^3 ¦ unknown name c
            y^2 - x^3 - weight - shift ¦ unknown name weight
            size = 7; step = 2¶n = size // step¶f = y^2 - x^n ¦ division
            g := x^2 + y; C := Curve(Twist(g)); ¦ unknown function Twist
            f := y^2 - add(x^i, i=0..4); ¦ unknown function add
            F := GF(16); w := PrimitiveElement(F); f := y^2 + w*x; ¦ unknown function PrimitiveElement
            f = y^2 - x^3¶from data import f ¦ may be changed
            g := y - x; f := foo(1;¶g := y + x; ¦ never closed
            """)
    void refusesWhatItDoesNotUnderstand(String text, String cause) {
        assertThat(Read.refusal(() -> Read.curve(text.replace('¶', '\n'))))
                .contains(cause)
                .doesNotContain("too many variables");
    }

    @Test
    void listsItsCandidatesAndTakesTheOneThatIsNamed() {
        String download = """
                // A curve with three models
                level := 6;
                labels := ["6.1.a", "6.2.b"];
                rank := 0
                ;// Its ring
                Pol<x,y,z,w> := PolynomialRing(Rationals(), 4);
                model_0 := [x*y-z*w, x^2+y^2-z^2];
                model_1 := [x^3+2*y^3+z^3];
                // Weierstrass model
                model_2 := [x^4+3*z^4+y^2];
                map_0_coord_0 := Unknown(x/w);
                """;
        assertThat(Read.refusal(() -> Read.curve(download))).contains("model_1 (line 8), model_2 (line 10)", "--name");
        assertThat(Read.named(download, "model_1").terms()).hasToString("2*y^3 + x^3 + 1");
        assertThat(Read.named(download, "model_2").terms()).hasToString("y^2 + x^4 + 3");
        assertThat(Read.refusal(() -> Read.named(download, "model_0"))).contains("space curve");
        assertThat(Read.refusal(() -> Read.named(download, "model_3"))).contains("model_1");
    }

    @Test
    void saysWhenItTakesTheLastOfSeveralSteps() {
        ParsedCurve curve = Read.curve("u := y^2 - x; v := u^2 - x*y;");
        assertThat(curve.terms()).hasToString("y^4 - 2*x*y^2 - x*y + x^2");
        assertThat(curve.notes()).anyMatch(note -> note.contains("the curve is v") && note.contains("also has u"));
    }

    @Test
    void aGivenFieldSparesTheDeclaredOne() {
        assertThat(Read.curve("R.<x,y> = CC[]; f = y^2 - 8*x", "GF(7)").terms()).hasToString("y^2 + 6*x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"f := f + x^%d*y;", "f +:= x^%d*y;", "g := f; f := x^%d*y + g;"})
    void followsALongChainWithoutRecursion(String step) {
        StringBuilder script = new StringBuilder("f := 1;\n");
        for (int i = 0; i < 10_000; i++) {
            script.append(step.replace("%d", Integer.toString(i))).append('\n');
        }
        assertThat(Read.curve(script.toString()).terms().size()).isEqualTo(10_001);
    }

    @Test
    void evaluatesASharedDefinitionOnce() {
        String script = "f := y - x;" + "f := f + f;".repeat(200);
        BigInteger scale = BigInteger.TWO.pow(200);
        assertThat(Read.curve(script).terms()).hasToString(scale + "*y - " + scale + "*x");
    }

    @Test
    void refusesDeclarationsPastTheLimit() {
        assertThat(Read.refusal(
                        () -> Read.curve("R := Rationals();" + "R<x> := PolynomialRing(R);".repeat(5000) + "f := x;")))
                .contains("limit");
        assertThat(Read.refusal(() -> Read.curve("Curve(".repeat(5000) + "y - x" + ")".repeat(5000))))
                .contains("limit");
    }

    private static final String[] FRAGMENTS =
            ("f|f|g|x|y|R|K|a| := | = |=|;|;|:|\n|\n|\n  |(|)|[|]|<|>|,|.|!|+|-|^|2|0|'x'|\"|R.<x,y>|R<x>|QQ|GF(|Curve(|ring r"
                            + "|poly |ideal|minpoly|setring |0,(x,y),dp|HyperellipticCurve(|EllipticCurve(|PolynomialRing(|ext<|.gens()|for |do |end |if |proc |{|}|alias|sage: |> "
                            + "|->|+=|~|#|%|homog(|RootOf(|sqrt(|Eq(|Curve over | defined by |y^2-x|/")
                    .split("\\|", -1);

    @Property(seed = "1", tries = 3000)
    void noScriptEndsInAStackTrace(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder script = new StringBuilder(random.nextBoolean() ? "" : "R.<x,y> = QQ[]; f = y - x;");
        for (int i = random.nextInt(12); i >= 0; i--) {
            script.append(FRAGMENTS[random.nextInt(FRAGMENTS.length)]);
        }
        ParserPropertiesTest.assertReadOrRefused(script.toString(), () -> Read.curve(script.toString()));
        ParserPropertiesTest.assertReadOrRefused(script.toString(), () -> Read.named(script.toString(), "f"));
    }
}

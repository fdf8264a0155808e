package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.bundles.Fraction;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.ProductTree;
import org.puiseux.internal.generic.Work;

/** The triangular basis, in Hermite's normal form, of the order that is maximal at some primes. */
final class IntegralBasis {
    /** An element of {@link MaxMin}, with its coordinates as polynomials mod q^order. */
    private record Local<V>(Poly<V> q, MaxMin.Element<V> element) {}

    private IntegralBasis() {}

    /** For fibres of F. At the other primes the order is spanned by 1 and the Horner polynomials. */
    static <V> List<Fraction<V>> of(Bivariate<V> f, List<Fibre<V>> fibres) {
        Ring<V> field = f.ring();
        int d = f.degree();
        Poly<V> one = Poly.integers(field, 1);
        List<List<MaxMin.Element<V>>> bases = Work.map(fibres, Fibre::integralBasis);
        List<List<Local<V>>> parts = new ArrayList<>();

        for (int i = 0; i < d; i++) {
            parts.add(new ArrayList<>());
        }
        for (int k = 0; k < fibres.size(); k++) {
            Poly<V> q = fibres.get(k).completion().q();
            bases.get(k).forEach(element -> parts.get(element.i()).add(new Local<>(q, element)));
        }
        return Work.stage("integral basis", () -> {
            List<Fraction<V>> glued = Work.map(IntStream.range(1, d).boxed().toList(), i -> glued(f, i, parts.get(i)));
            List<Fraction<V>> basis = new ArrayList<>(List.of(new Fraction<>(Bivariate.inX(one), one)));
            Poly<V> common = one;
            for (Fraction<V> element : glued) {
                Poly<V> more = common.quotient(Gcd.inField(common, element.denominator()));
                common = element.denominator().multiply(more);
                basis.add(reduced(element.numerator().multiply(Bivariate.inX(more)), common, basis));
            }
            return basis;
        });
    }

    /** A sum of the local elements of degree i, with multipliers that make its first coordinate 1 / (product of q^k). */
    private static <V> Fraction<V> glued(Bivariate<V> f, int i, List<Local<V>> parts) {
        int d = f.degree();
        Poly<V> one = Poly.integers(f.ring(), 1);
        if (parts.isEmpty()) {
            return new Fraction<>(f.rows(d - i, d + 1), one);
        }
        Poly<V> whole = ProductTree.of(
                parts.stream().map(part -> part.q.pow(part.element.exponent())).toList(), Poly::multiply);
        List<Fraction<V>> terms = Work.map(parts, part -> {
            Bivariate<V> coordinates = part.element.coordinates();
            Poly<V> power = part.q.pow(part.element.exponent());
            Poly<V> modulus = part.q.pow(part.element.order());
            Poly<V> unit = coordinates
                    .row(0)
                    .quotient(modulus.quotient(power))
                    .multiply(whole.quotient(power).remainder(power))
                    .remainder(power);
            Poly<V> multiplier =
                    Poly.of(f.ring(), Extensions.quotient(power).inverse(unit.coefficients(power.degree())));
            return new Fraction<>(
                    Fraction.remainder(coordinates.multiply(Bivariate.inX(multiplier)), modulus), modulus);
        });
        Fraction<V> sum = ProductTree.of(terms, Fraction::add);
        return new Fraction<>(f.multiply(sum.numerator().reverse(i), d, d + i + 1), sum.denominator());
    }

    /** The denominator is a multiple of those of the earlier elements. */
    private static <V> Fraction<V> reduced(Bivariate<V> numerator, Poly<V> denominator, List<Fraction<V>> earlier) {
        Bivariate<V> rest = Content.normalised(numerator);
        // The finished rows leave the work, since over Q they would share its denominators.
        List<Poly<V>> rows = new ArrayList<>(List.of(rest.row(earlier.size())));
        for (int j = earlier.size() - 1; j >= 0; j--) {
            Work.checkpoint();
            Fraction<V> lower = earlier.get(j);
            Poly<V> ratio = denominator.quotient(lower.denominator());
            Poly<V> multiple =
                    rest.row(j).quotient(ratio.multiply(lower.numerator().row(j)));
            rest = rest.rows(0, j + 1);
            if (!multiple.isZero()) {
                rest = rest.subtract(lower.numerator().multiply(Bivariate.inX(multiple.multiply(ratio))));
            }
            rows.add(0, rest.row(j));
        }
        return Fraction.lowest(Bivariate.ofRows(numerator.ring(), rows, Bivariate.EXACT), denominator);
    }
}

package org.puiseux.conformance;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.RationalFunction.Term;

/**
 * The oracle for rational functions: their values at a random point, as fractions that are never divided out. Over a
 * small prime field the point lies in an extension, where a wrong function seldom has the right value.
 */
final class FunctionValues {
    private static final int FIELD_BITS = 10;

    record Value(List<Rational> numerator, List<Rational> denominator) {
        Value inverse() {
            return new Value(/* numerator= */ denominator, /* denominator= */ numerator);
        }
    }

    private final Model ring;
    private final List<List<Rational>> point;

    FunctionValues(BigInteger p, int parameters, Random random) {
        Model prime = Model.prime(p);
        int degree = p.signum() == 0 ? 1 : 1 + (FIELD_BITS - 1) / (p.bitLength() - 1);
        this.ring = degree == 1 ? prime : prime.extend(FactorChecks.irreducible(prime, degree, random));
        this.point = Stream.generate(() -> Fill.RANDOM.vector(p, degree, random))
                .limit(parameters)
                .toList();
    }

    Value zero() {
        return new Value(ring.integer(0), ring.integer(1));
    }

    Value of(RationalFunction f) {
        List<Rational> denominator = ring.integer(1);
        for (Power<List<Term>> power : f.denominator()) {
            denominator = timesPower(denominator, of(power.base()), power.exponent());
        }
        return new Value(of(f.numerator()), denominator);
    }

    private List<Rational> of(List<Term> polynomial) {
        List<Rational> sum = ring.integer(0);
        for (Term term : polynomial) {
            List<Rational> product = ring.embed(List.of(ring.residue(term.coefficient())));
            for (int i = 0; i < point.size(); i++) {
                product = timesPower(product, point.get(i), term.exponent(i));
            }
            sum = ring.add(sum, product);
        }
        return sum;
    }

    private List<Rational> timesPower(List<Rational> factor, List<Rational> base, int exponent) {
        return Stream.generate(() -> base).limit(exponent).reduce(factor, ring::times);
    }

    Value add(Value a, Value b) {
        return new Value(
                ring.add(ring.times(a.numerator, b.denominator), ring.times(b.numerator, a.denominator)),
                ring.times(a.denominator, b.denominator));
    }

    Value negate(Value a) {
        return new Value(ring.negate(a.numerator), a.denominator);
    }

    Value times(Value a, Value b) {
        return new Value(ring.times(a.numerator, b.numerator), ring.times(a.denominator, b.denominator));
    }

    boolean same(Value a, Value b) {
        return Model.isZero(add(a, negate(b)).numerator);
    }
}

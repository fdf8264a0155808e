package org.puiseux.internal.engine;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.Polynomial;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.internal.syntax.Algebra;
import org.puiseux.internal.syntax.Limits;

/** Lets the parser compute with a {@link Polynomial} in which parameters occur. */
final class ParametricSums implements Algebra<Polynomial> {
    static final List<String> NAMES = Stream.concat(
                    TermSums.NAMES.stream(),
                    IntStream.rangeClosed(1, Limits.PARAMETERS).mapToObj(i -> "s" + i))
            .toList();

    static Polynomial variable(String name) {
        int index = NAMES.indexOf(name) - TermSums.NAMES.size();
        return index < 0
                ? Polynomial.of(TermSums.variable(name))
                : Polynomial.constant(RationalFunction.parameter(index));
    }

    @Override
    public Polynomial constant(Rational value) {
        return Polynomial.constant(value);
    }

    @Override
    public Polynomial add(Polynomial a, Polynomial b) {
        return a.add(b);
    }

    @Override
    public Polynomial negate(Polynomial a) {
        return a.negate();
    }

    @Override
    public Polynomial multiply(Polynomial a, Polynomial b) {
        return a.multiply(b);
    }

    @Override
    public Polynomial divide(Polynomial a, Polynomial b) {
        return a.multiply(b.pow(-1));
    }

    @Override
    public Polynomial power(Polynomial a, BigInteger k) {
        if (k.abs().compareTo(BigInteger.valueOf(a.hasParameters() ? Limits.PARAMETER_DEGREE : Integer.MAX_VALUE))
                > 0) {
            throw new InputException("this exponent is past the limit");
        }
        return a.pow(k.intValue());
    }

    @Override
    public @Nullable Rational rational(Polynomial a) {
        return a.hasParameters() ? null : new TermSums().rational(a.terms());
    }
}

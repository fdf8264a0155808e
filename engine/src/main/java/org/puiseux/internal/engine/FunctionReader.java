package org.puiseux.internal.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.Curve;
import org.puiseux.Polynomial;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.internal.functionfields.Element;
import org.puiseux.internal.syntax.Algebra;
import org.puiseux.internal.syntax.Evaluation;
import org.puiseux.internal.syntax.PointReader;

/** Evaluates a formula in a function field. The reader of points gives the constants their values. */
record FunctionReader<V>(KeptField<V> field, PointReader points) implements Algebra<Element<V>> {
    Element<V> read(String text) {
        Curve curve = field.curve();
        List<String> names =
                new ArrayList<>(List.of(curve.names().x(), curve.names().y()));
        if (curve.field().degree() > 1) {
            names.add(curve.names().generator());
        }
        names.addAll(curve.field().parameters());
        List<String> others = new ArrayList<>(List.of("I", "i"));
        // The output has names of its own, and people paste from there.
        if (!names.contains("x") && !names.contains("y")) {
            others.addAll(List.of("x", "y"));
        }
        if (curve.field().degree() > 1) {
            others.add("a");
        }
        curve.field()
                .parameters()
                .forEach(name -> others.add("s" + (curve.field().parameters().indexOf(name) + 1)));
        // They count only as whole words, so that no other word is read as a product of them.
        others.retainAll(Set.copyOf(List.of(text.split("[^A-Za-z0-9]+|(?<![A-Za-z])[0-9]+", -1))));
        others.removeAll(names);
        names.addAll(others);
        return Evaluation.of(text, this, names, this::variable);
    }

    private Element<V> variable(String name) {
        Curve curve = field.curve();
        boolean isConstant = curve.field().parameters().contains(name)
                || (curve.field().degree() > 1 && name.equals(curve.names().generator()));
        if (name.equals(curve.names().x())) {
            return field.core().x();
        } else if (name.equals(curve.names().y())) {
            return field.core().y();
        } else if (!isConstant && name.matches("[xy]")) {
            return name.equals("x") ? field.core().x() : field.core().y();
        }
        return constant(name);
    }

    private Element<V> constant(String text) {
        return field.element(Formulas.constant(text, points));
    }

    @Override
    public Element<V> constant(Rational value) {
        return field.element(Polynomial.constant(value));
    }

    @Override
    public Element<V> add(Element<V> a, Element<V> b) {
        return a.add(b);
    }

    @Override
    public Element<V> negate(Element<V> a) {
        return a.negate();
    }

    @Override
    public Element<V> multiply(Element<V> a, Element<V> b) {
        return a.multiply(b);
    }

    @Override
    public Element<V> divide(Element<V> a, Element<V> b) {
        return a.divide(b);
    }

    @Override
    public Element<V> power(Element<V> a, BigInteger k) {
        if (k.bitLength() >= Integer.SIZE) {
            throw new InputException("the exponent is past the limit of " + Integer.MAX_VALUE);
        }
        return FieldFunction.power(field.core(), a, k.intValue());
    }

    private @Nullable Polynomial value(Element<V> a) {
        Bivariate<V> top = a.numerator();
        return (a.isZero() || top.totalDegree() == 0) && a.denominator().degree() == 0
                ? field.computation().conversion().polynomial(top)
                : null;
    }

    @Override
    public @Nullable Rational rational(Element<V> a) {
        Polynomial value = value(a);
        return value == null || value.hasParameters() || value.degree(Polynomial.Term::a) > 0
                ? null
                : value.constantTerm();
    }

    @Override
    public BigInteger characteristic() {
        return field.curve().field().characteristic();
    }

    @Override
    public Element<V> root(Element<V> a, int index) {
        Polynomial value = value(a);
        if (value == null) {
            throw new InputException("a function is a quotient of polynomials, and holds roots of constants only");
        }
        return constant("(" + value + ")^(1/" + index + ")");
    }
}

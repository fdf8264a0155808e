package org.puiseux.internal.formats.results;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.Expansion;
import org.puiseux.Polynomial;
import org.puiseux.Polynomial.Term;
import org.puiseux.arith.Rational;
import org.puiseux.internal.formats.notation.Locality;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.polynomial.Exponents;

/** Expansions for reading: each as a parametrisation, and unless it is wild as a series in fractional powers. */
final class ExpansionProse {
    /** A longer base of the fractional powers gets a name. */
    private static final int LONGEST_BASE = 12;

    private final Prose prose;
    private final Notation notation;
    private final Style style;

    ExpansionProse(Prose prose) {
        this.prose = prose;
        this.notation = prose.notation();
        this.style = notation.style();
    }

    void expansions(List<Expansion> expansions) {
        List<List<Expansion>> fibres = Locality.byCentre(expansions);
        if (fibres.isEmpty()) {
            prose.say("No expansions.");
        }
        prose.list(fibres.size(), "centre", i -> fibre(fibres.get(i)));
    }

    private void fibre(List<Expansion> fibre) {
        Locality locality = new Locality(notation, fibre.get(0).q());
        int series = fibre.stream().mapToInt(one -> one.e() * one.f()).sum();
        boolean wild = fibre.stream().anyMatch(one -> one.isWild(notation.field()));
        Polynomial q = locality.q();
        String above = q != null && q.degree(Term::z1) > 1 ? "Above each of " : "Above ";
        prose.say(above + locality.description() + ", over " + prose.field() + ": "
                + Prose.count(series, wild ? "root" : "series") + " in " + Prose.count(fibre.size(), "expansion"));
        prose.list(fibre.size(), "expansion", i -> expansion(i + 1, fibre.get(i), locality));
    }

    /** The rows of x(t) and y(t). */
    List<Row> parametrisation(Expansion expansion) {
        Polynomial q = expansion.q();
        boolean wild = expansion.isWild(notation.field());
        Sum step = wild
                ? notation.series(expansion.x(), notation::powerOfT)
                : notation.times(notation.element(expansion.gamma()), notation.powerOfT(expansion.e()));
        List<Row> rows = new ArrayList<>();
        rows.add(
                q == null
                        ? Row.equation("parametrisation", "1/" + notation.x(), step)
                        : Row.equation(
                                "parametrisation",
                                notation.x(),
                                notation.element(Tower.root(q)).plus(step)));
        rows.add(series("", expansion, notation::powerOfT));
        return rows;
    }

    private void expansion(int number, Expansion expansion, Locality locality) {
        Polynomial q = expansion.q();
        List<Row> rows = parametrisation(expansion);
        if (!expansion.isWild(notation.field())) {
            fractionalPowers(expansion, locality, rows);
        }
        // The heading of the fibre has q, unless q is linear.
        Tower tower = ExpansionsResult.tower(expansion);
        prose.where(new Tower(q != null && q.degree(Term::z1) == 1 ? tower.q() : null, tower.p()).moduli(), rows);
        prose.page()
                .paragraph(
                        "Expansion " + number + ": " + ExpansionsResult.numbers(expansion, notation, prose::math),
                        rows);
    }

    private void fractionalPowers(Expansion expansion, Locality locality, List<Row> rows) {
        Sum quotient = base(expansion, locality);
        boolean named = quotient.toString().length() > LONGEST_BASE + (style == Style.LATEX ? 8 : 0);
        String base = named
                ? style.name(notation.symbols().local())
                : quotient.toString().equals(notation.x()) ? notation.x() : "(" + quotient + ")";
        int sign = expansion.q() == null ? -1 : 1;
        rows.add(series("series", expansion, k -> style.power(base, Rational.of((long) sign * k, expansion.e()))));
        if (named) {
            rows.add(Row.equation("with", base, quotient));
        }
    }

    private Row series(String label, Expansion expansion, IntFunction<String> power) {
        Sum error = Notation.bigO(power.apply(expansion.order()));
        return Row.equation(
                label, notation.y(), notation.series(expansion.y(), power).plus(error));
    }

    /** What t^e is: (x - x0) / gamma; or at infinity gamma x, which is its inverse. */
    private Sum base(Expansion expansion, Locality locality) {
        Polynomial gamma = expansion.gamma();
        if (expansion.q() == null) {
            return notation.times(notation.element(gamma), notation.x());
        }
        Term first = Exponents.support(gamma).get(0);
        Sum difference = locality.coordinate();
        if (!gamma.equals(Polynomial.constant(first.coefficient()))) {
            String divisor = notation.element(gamma).toString();
            boolean bare = divisor.chars().noneMatch(c -> " */-".indexOf(c) >= 0);
            return Sum.of(difference.factor() + "/" + (bare ? divisor : "(" + divisor + ")"));
        }
        Rational value = notation.residue(first.coefficient());
        if (value.equals(Rational.ONE)) {
            return difference;
        }
        BigInteger divisor = value.numerator().abs();
        String factor = (value.signum() < 0 ? "-" : "") + notation.brevity().integer(value.denominator());
        return Sum.of(style.times(factor, difference.factor())
                + (divisor.equals(BigInteger.ONE)
                        ? ""
                        : "/" + notation.brevity().integer(divisor)));
    }
}

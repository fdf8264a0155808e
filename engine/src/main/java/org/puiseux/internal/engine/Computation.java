package org.puiseux.internal.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puiseux.Centre;
import org.puiseux.Curve;
import org.puiseux.Grouping;
import org.puiseux.Polynomial;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.FieldBackend;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.factorisation.RepeatedFactors;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Refusal;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;

/** One curve in the vectors of one backend, and the checks that the algorithms rely on. */
public record Computation<V>(
        Settings settings, FieldBackend backend, Curve curve, Conversion<V> conversion, Bivariate<V> f) {
    /** The most coefficients that a requested order or precision may ask for. */
    private static final long MAX_COEFFICIENTS = 100_000_000;

    /** A factor in a message is cut after so many characters. */
    private static final int QUOTED_LENGTH = 200;

    static <V> Computation<V> of(Settings settings, FieldBackend backend, Conversion<V> conversion, Curve curve) {
        Bivariate<V> f = conversion.bivariate(curve.polynomial());
        if (f.isZero()) {
            throw new InputException("the polynomial is zero over " + curve.field() + ", so it defines no curve");
        }
        if (f.totalDegree() == 0) {
            throw new InputException("the polynomial is constant over " + curve.field() + ", so it defines no curve");
        }
        if (Vectors.hasParameters(f.ring()) && !Vectors.isTame(f.ring(), f.degree())) {
            String cause =
                    "the field " + curve.field() + " is not perfect, so its characteristic must exceed the degree in "
                            + curve.names().y() + ", which is " + f.degree();
            throw Vectors.isTame(f.ring(), f.width() - 1)
                    ? new Refusal(cause, "--for " + curve.names().x() + " exchanges the variables")
                    : new InputException(cause);
        }
        return new Computation<>(settings, backend, curve, conversion, f);
    }

    public Expansions<V> expansions() {
        return new Expansions<>(this);
    }

    public Factors<V> factors() {
        return new Factors<>(this);
    }

    public Points<V> points() {
        return new Points<>(this);
    }

    public PlaceJobs<V> places() {
        return new PlaceJobs<>(this);
    }

    public Conditions<V> conditions() {
        return new Conditions<>(this);
    }

    /** The prime fields of its images: random ones, or in characteristic p its own. */
    Reductions reductions() {
        BigInteger p = f.ring().characteristic();
        return p.signum() > 0 && Vectors.hasParameters(f.ring())
                ? () -> backend.primeField(p)
                : Reductions.random(backend, settings.seed());
    }

    /** Refuses a field with parameters, for a task that needs numbers. */
    public void refuseParameters(String task) {
        if (Vectors.hasParameters(f.ring())) {
            throw new InputException(task + " needs numbers for coefficients, and the field " + curve.field()
                    + " has parameters: put values for them");
        }
    }

    /** Refuses a curve that has no Puiseux series. */
    void requireRoots() {
        if (f.degree() == 0) {
            throw new InputException(
                    "the polynomial does not depend on " + curve.names().y() + ", so it has no roots to expand");
        }
    }

    void requireSize(String what, int n, int points) {
        if (n < 0) {
            throw new InputException("the " + what + " must not be negative");
        }
        if ((double) n * f.degree() * points * Vectors.absoluteDimension(f.ring()) > MAX_COEFFICIENTS) {
            throw new InputException(
                    "the " + what + " " + n + " asks for more than the limit of " + MAX_COEFFICIENTS + " coefficients");
        }
    }

    /** The square-free decomposition of G, with the factors in X alone last. */
    List<Power<Bivariate<V>>> decomposition(Bivariate<V> g) {
        return decomposition(g, settings);
    }

    static <V> List<Power<Bivariate<V>>> decomposition(Bivariate<V> g, Settings settings) {
        return Work.stage("separability", () -> {
            Content<V> content = Content.of(g);
            List<Power<Bivariate<V>>> factors = new ArrayList<>();
            if (g.degree() > 0) {
                factors.addAll(RepeatedFactors.of(content.primitive(), settings.seed()));
            }
            Squarefree.inField(content.content())
                    .forEach(power -> factors.add(new Power<>(Bivariate.inX(power.base()), power.exponent())));
            return factors;
        });
    }

    /** Refuses a G with a repeated factor, and names the factor. */
    void requireSquarefree(Bivariate<V> g, boolean swapped) {
        for (Power<Bivariate<V>> power : decomposition(g)) {
            if (power.exponent() > 1) {
                throw new Refusal(
                        "the curve has the repeated factor ("
                                + quoted(tidy(swapped ? power.base().swap() : power.base())) + ")^" + power.exponent(),
                        "--squarefree takes each factor once");
            }
        }
    }

    /** See {@link Conversion#tidy}. */
    Polynomial tidy(Bivariate<V> factor) {
        return conversion.tidy(factor);
    }

    String quoted(Polynomial polynomial) {
        String text = polynomial.toString();
        Curve.Names names = curve.names();
        String named = Pattern.compile("[xya]|s(\\d+)")
                .matcher(text.substring(0, Math.min(text.length(), QUOTED_LENGTH)))
                .replaceAll(match -> Matcher.quoteReplacement(
                        switch (match.group()) {
                            case "x" -> names.x();
                            case "y" -> names.y();
                            case "a" -> names.generator();
                            default -> curve.field().parameters().get(Integer.parseInt(match.group(1)) - 1);
                        }));
        return text.length() > QUOTED_LENGTH ? named + " ..." : named;
    }

    /** G in the coordinate of a centre: itself, or its reciprocal at infinity. */
    Bivariate<V> seenFrom(Centre centre, Bivariate<V> g) {
        return centre.polynomial().isPresent() ? g : Translation.reciprocal(g);
    }

    /** The square-free polynomial of a centre, or its irreducible factors; at infinity, X. */
    List<Poly<V>> moduli(Centre centre, Grouping grouping) {
        if (centre.polynomial().isEmpty()) {
            return List.of(Poly.integers(f.ring(), 0, 1));
        }
        Bivariate<V> given = conversion.bivariate(centre.polynomial().get());
        if (given.degree() != 0 || given.width() < 2) {
            throw new InputException("the centre " + centre + " is not a polynomial of positive degree in "
                    + curve.names().x() + " over " + curve.field());
        }
        Poly<V> q = Squarefree.radical(f.ring(), Squarefree.inField(given.row(0)));
        return grouping == Grouping.SPLIT ? Factoring.factor(q, settings.seed()) : List.of(q);
    }

    /** The polynomial q of a result above a ring K[z1] / (Q); null at infinity. */
    @Nullable
    Polynomial q(Centre centre, Ring<V> points) {
        return centre.polynomial().isPresent() ? conversion.modulus(points) : null;
    }

    /** Three coordinates, of which the last non-zero one is 1. */
    V point(List<Polynomial> point) {
        Ring<V> field = f.ring();
        List<Bivariate<V>> given = point.stream().map(conversion::bivariate).toList();
        if (given.size() < 2 || given.size() > 3 || given.stream().anyMatch(c -> c.totalDegree() > 0)) {
            throw new InputException("a point has two or three coordinates in the field, not " + point);
        }
        List<V> values =
                new ArrayList<>(given.stream().map(c -> c.coefficient(0, 0)).toList());
        if (values.size() == 2) {
            values.add(field.integers(1));
        }
        Poly<V> coordinates = Poly.of(field, field.concat(values));
        if (coordinates.isZero()) {
            throw new InputException("(0 : 0 : 0) is not a point");
        }
        return coordinates.monic().coefficients(3);
    }

    /** Refuses a point at which the curve has a value other than zero. */
    void requireOnCurve(V point, V value) {
        if (!f.ring().isZero(value, 0)) {
            throw new InputException("the point ("
                    + conversion.scalars(f.ring(), point).stream()
                            .map(Polynomial::toString)
                            .collect(Collectors.joining(" : "))
                    + ") is not on the curve");
        }
    }
}

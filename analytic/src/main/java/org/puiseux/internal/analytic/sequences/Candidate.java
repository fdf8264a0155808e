package org.puiseux.internal.analytic.sequences;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.analytic.continuation.ComplexCurve;
import org.puiseux.internal.analytic.continuation.EmbeddedRoots;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.continuation.Ramified;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.numeric.Box;
import org.puiseux.numeric.ComplexDecimal;

/** A value of x other than 0 at which some sheet of the curve may be singular: one root of an irreducible polynomial. */
record Candidate<V>(Orbit<V> orbit, int index) {
    static final int MAX_COUNT = 1000;

    /** One complex branch of a place above the candidate x0. The curve is that of its root: in 1 / y at a pole. */
    record Branch<V>(SingularPlace<V> place, Embedding<V> embedding, ComplexCurve curve) {
        LocalEquation equation(Box x0, int bits) {
            return new LocalEquation(curve, x0, place.root(), embedding, bits);
        }

        /** The image of {@link SingularPlace#scale}, with no exact inverse. */
        Box scale(Box x0, int bits) {
            return x0.negate()
                    .multiply(
                            embedding.values(place.root().gamma(), bits).get(0).inverse(bits), bits);
        }
    }

    /** What the roots of one polynomial share. The exact parts wait until one of them needs them. */
    static final class Orbit<V> {
        private final Settings settings;
        private final Bivariate<V> f;
        private final Poly<V> q;
        private final Embedding<V> embedding;
        private final EmbeddedRoots<V> roots;
        private @Nullable List<SingularPlace<V>> places;
        private @Nullable Poly<V> overQ;

        private Orbit(Settings settings, Bivariate<V> f, Poly<V> q, Embedding<V> embedding) {
            this.settings = settings;
            this.f = f;
            this.q = q;
            this.embedding = embedding;
            this.roots = EmbeddedRoots.of(q, embedding);
        }

        private synchronized List<SingularPlace<V>> places() {
            if (places == null) {
                places = SingularPlace.above(settings, f, q);
            }
            return places;
        }

        private synchronized Poly<V> overQ() {
            if (overQ == null) {
                TriangularSet<V> field = Extensions.field(q);
                overQ = q.ring().height() == 0 ? q : AlgebraicNumber.minimalPolynomial(field, field.generator());
            }
            return overQ;
        }
    }

    /** All branch points and poles of an irreducible curve, but for 0 and infinity. */
    static <V> List<Candidate<V>> all(Settings settings, Bivariate<V> f, Embedding<V> embedding, Reductions primes) {
        Poly<V> product = f.row(f.degree());
        if (f.degree() > 1) {
            for (Poly<V> factor : Ramified.of(settings, f, primes).polynomials()) {
                product = product.multiply(factor);
            }
        }
        Poly<V> radical = Squarefree.radical(f.ring(), Squarefree.inField(product.shift(-product.valuation())));
        if (radical.degree() > MAX_COUNT) {
            throw new InputException("the curve has " + radical.degree()
                    + " branch points and poles, past the limit of " + MAX_COUNT + " for asymptotics");
        }
        List<Candidate<V>> candidates = new ArrayList<>();
        if (radical.degree() > 0) {
            for (Orbit<V> orbit :
                    Work.map(Factoring.factor(radical, settings.seed()), q -> new Orbit<>(settings, f, q, embedding))) {
                for (int i = 0; i < orbit.roots.size(); i++) {
                    candidates.add(new Candidate<>(orbit, i));
                }
            }
        }
        return candidates;
    }

    /** Its minimal polynomial over the field of the curve. */
    Poly<V> polynomial() {
        return orbit.q;
    }

    Box value(int bits) {
        return orbit.roots.value(index, bits);
    }

    ComplexDecimal decimal(int digits) {
        return orbit.roots.decimal(index, digits);
    }

    AlgebraicNumber<V> number() {
        return new AlgebraicNumber<>(this::value, orbit::overQ);
    }

    /** The singular branches above it. */
    List<Branch<V>> branches() {
        List<Branch<V>> branches = new ArrayList<>();
        for (SingularPlace<V> place : orbit.places()) {
            TriangularSet<V> residues = place.root().ring();
            Embedding<V> below = orbit.embedding.above(TriangularSet.of(residues.base()), orbit.roots, index);
            ComplexCurve curve =
                    ComplexCurve.of(place.pole() ? orbit.f.reverse(orbit.f.degree()) : orbit.f, orbit.embedding);
            if (residues.degree() == 1) {
                // Such a level has the vectors of its base.
                branches.add(new Branch<>(place, below, curve));
            } else {
                EmbeddedRoots<V> roots = EmbeddedRoots.of(residues.modulus(), below);
                for (int i = 0; i < roots.size(); i++) {
                    branches.add(new Branch<>(place, below.above(residues, roots, i), curve));
                }
            }
        }
        return branches;
    }
}

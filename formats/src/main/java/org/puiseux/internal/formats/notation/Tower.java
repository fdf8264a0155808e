package org.puiseux.internal.formats.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.Polynomial;
import org.puiseux.Polynomial.Term;
import org.puiseux.Variable;
import org.puiseux.arith.Rational;

/**
 * The moduli that a reader needs. One of degree 1 is left out unless its variable is used.
 *
 * @param q in z1
 * @param p in z2
 */
public record Tower(@Nullable Polynomial q, @Nullable Polynomial p) {
    public static final Tower NONE = new Tower(null, null);
    public static final Polynomial Z1 = Polynomial.of(List.of(new Term(Rational.ONE, 0, 0, 0, 0, 1, 0)));

    /** The levels that some elements need. */
    public static Tower of(@Nullable Polynomial q, @Nullable Polynomial p, List<Polynomial> elements) {
        List<Polynomial> users = new ArrayList<>(elements);
        Polynomial upper = needed(p, Term::z2, users);
        if (upper != null) {
            users.add(upper);
        }
        return new Tower(needed(q, Term::z1, users), upper);
    }

    private static @Nullable Polynomial needed(
            @Nullable Polynomial modulus, ToIntFunction<Term> variable, List<Polynomial> users) {
        return modulus != null
                        && (modulus.degree(variable) > 1 || users.stream().anyMatch(user -> user.degree(variable) > 0))
                ? modulus
                : null;
    }

    /** From the bottom up. */
    public List<Polynomial> moduli() {
        List<Polynomial> moduli = new ArrayList<>();
        if (q != null) {
            moduli.add(q);
        }
        if (p != null) {
            moduli.add(p);
        }
        return moduli;
    }

    /** The names of the roots of {@link #moduli}. */
    public List<String> names(Symbols symbols) {
        return List.of(symbols.z1(), symbols.z2()).subList(q == null ? 1 : 0, p == null ? 1 : 2);
    }

    /** The root of a monic q: an element of the field if q is linear, and otherwise z1. */
    public static Polynomial root(Polynomial q) {
        return q.degree(Term::z1) > 1 ? Z1 : q.truncate(Variable.Z1, 1).negate();
    }
}

package org.puiseux.internal.models;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Field;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Echelon;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.models.rational.IntegerRows;
import org.puiseux.internal.models.rational.Saturation;

/**
 * Chooses vectors of a space whose entries are short. Over a number field it is a space over Q of a larger dimension, and
 * LLL among its integral vectors takes out units and common ideals too. Over a finite field there is nothing to choose.
 */
final class SmallVectors {
    /** A larger lattice is not worth the reduction; the entries of that of a number field are longer. */
    private static final int MAX_RANK = 24;

    private static final int MAX_RANK_OF_NUMBER_FIELD = 12;

    private SmallVectors() {}

    /** A basis of the span of so many independent rows. */
    static <V> V basis(Ring<V> ring, V matrix, int rows) {
        List<Rational> rational = IntegerRows.rationals(ring, matrix);
        if (rational != null) {
            return rows > MAX_RANK ? matrix : IntegerRows.matrix(ring, Saturation.reduced(rational, rows));
        }
        int n = ring.dimension();
        if (!Vectors.isNumberField(ring) || rows * n > MAX_RANK_OF_NUMBER_FIELD) {
            return matrix;
        }
        Field<V> prime = ring.primeField();
        List<V> multiples = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            multiples.add(ring.scale(matrix, prime.slice(prime.integers(1), -k, n - k)));
        }
        int width = ring.length(matrix) / rows;
        List<V> basis = new ArrayList<>();
        for (BigInteger[] row : Saturation.reduced(prime.toRationals(ring.concat(multiples)), rows * n)) {
            basis.add(IntegerRows.vector(prime, row));
            if (basis.size() > 1
                    && Echelon.of(ring, ring.concat(basis), basis.size(), width).rank() < basis.size()) {
                basis.remove(basis.size() - 1);
            } else if (basis.size() == rows) {
                break;
            }
        }
        return ring.concat(basis);
    }

    /** One in which the first k rows span what they did, for each k. */
    static <V> V flag(Ring<V> ring, V matrix, int rows) {
        List<Rational> rational = IntegerRows.rationals(ring, matrix);
        return rational == null ? matrix : IntegerRows.matrix(ring, Saturation.ofFlag(rational, rows));
    }

    /** A multiple without denominators. Over a number field it is a rational one, unless another is much shorter. */
    static <V> V multiple(Ring<V> ring, V vector) {
        if (Vectors.hasParameters(ring)) {
            Parameters<V> parameters = new Parameters<>(ring);
            V primitive = parameters.primitive(vector);
            return ring.characteristic().signum() == 0 ? parameters.withoutFractions(primitive) : primitive;
        } else if (Vectors.isFinite(ring)) {
            return vector;
        }
        Field<V> prime = ring.primeField();
        V cleared = IntegerRows.vector(prime, IntegerRows.primitive(prime.toRationals(vector)));
        V shortest = IntegerRows.rationals(ring, cleared) == null ? basis(ring, cleared, 1) : cleared;
        return 8 * length(ring, shortest) < 7 * length(ring, cleared) ? shortest : cleared;
    }

    /** Roughly, in print. */
    static <V> long length(Ring<V> ring, V vector) {
        long bits = 0;
        for (Rational c : Vectors.key(ring, vector)) {
            bits += c.signum() == 0
                    ? 0
                    : 20 + c.numerator().bitLength() + c.denominator().bitLength();
        }
        return bits;
    }
}

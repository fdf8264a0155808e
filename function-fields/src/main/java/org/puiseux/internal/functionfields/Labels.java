package org.puiseux.internal.functionfields;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.Vectors;

/**
 * The names of places: P, the fibre, an underscore, and the rank in the {@link PlaceOrder}. A name is an identifier, and
 * spells its fibre in full. Users keep these names, so they never change.
 */
final class Labels {
    private static final String SIGNS = "-/+*^()";
    private static final String LETTERS = "mopteqr";

    private Labels() {}

    /** The name of the place of a rank, from 1, above a monic irreducible q, or above infinity if that is null. */
    static <V> String of(@Nullable Poly<V> q, int rank) {
        return "P" + (q == null ? "inf" : fibre(q)) + "_" + rank;
    }

    private static <V> String fibre(Poly<V> q) {
        Ring<V> field = q.ring();
        BigInteger p = field.characteristic();
        V root = field.negate(q.coefficient(0));
        if (p.signum() > 0 && Parameters.isConstant(field.primeField(), q.coefficients())) {
            // An element is below the size of the field, and a polynomial is not.
            BigInteger number = BigInteger.ZERO;
            List<Rational> digits = field.primeField().toRationals(q.degree() == 1 ? root : q.coefficients());
            for (int i = digits.size() - 1; i >= 0; i--) {
                number = number.multiply(p).add(digits.get(i).numerator());
            }
            return number.toString();
        }
        return q.degree() == 1
                ? element(field, root)
                : IntStream.range(0, q.degree())
                        .mapToObj(i -> element(field, q.coefficient(q.degree() - 1 - i)))
                        .collect(Collectors.joining("c"));
    }

    private static <V> String element(Ring<V> field, V value) {
        Field<V> prime = field.primeField();
        Poly<V> coordinates = Poly.of(prime, value);
        V entries = coordinates.coefficients(Math.max(1, coordinates.degree() + 1));
        List<?> values =
                Parameters.isConstant(prime, entries) ? prime.toRationals(entries) : prime.toFunctions(entries);
        return values.stream().map(c -> spelt(c.toString())).collect(Collectors.joining("a"));
    }

    private static String spelt(String formula) {
        StringBuilder letters = new StringBuilder();
        for (char c : formula.replace(" ", "").toCharArray()) {
            int sign = SIGNS.indexOf(c);
            letters.append(sign < 0 ? c : LETTERS.charAt(sign));
        }
        return letters.toString();
    }

    /** The monic polynomial that the fibre of a label spells; null if it spells none. It may be reducible. */
    static <V> @Nullable Poly<V> polynomial(Ring<V> field, String fibre) {
        BigInteger p = field.characteristic();
        int k = Vectors.absoluteDimension(field);
        List<Rational> coordinates = new ArrayList<>();
        if (p.signum() > 0 && fibre.matches("[0-9]+")) {
            for (BigInteger rest = new BigInteger(fibre); rest.signum() > 0; rest = rest.divide(p)) {
                coordinates.add(Rational.of(rest.mod(p)));
            }
            pad(coordinates, Math.max(1, Integers.ceiling(coordinates.size(), k)) * k);
        } else if (p.signum() == 0) {
            String[] coefficients = fibre.split("c", -1);
            for (int i = coefficients.length - 1; i >= 0; i--) {
                String[] entries = coefficients[i].split("a", -1);
                if (entries.length > k || !Stream.of(entries).allMatch(c -> c.matches("m?[0-9]+(o[1-9][0-9]*)?"))) {
                    return null;
                }
                for (String entry : entries) {
                    String[] parts = (entry.replace('m', '-') + "o1").split("o", -1);
                    coordinates.add(Rational.of(new BigInteger(parts[0]), new BigInteger(parts[1])));
                }
                pad(coordinates, (coefficients.length - i) * k);
            }
        } else {
            return null;
        }
        V values = field.primeField().fromRationals(coordinates);
        Poly<V> q = coordinates.size() == k
                ? Vectors.linear(field, values)
                : Poly.of(field, p.signum() > 0 ? values : field.concat(List.of(values, field.integers(1))));
        return Vectors.isOne(field, q.leading()) && fibre(q).equals(fibre) ? q : null;
    }

    private static void pad(List<Rational> coordinates, int length) {
        coordinates.addAll(Collections.nCopies(length - coordinates.size(), Rational.ZERO));
    }
}

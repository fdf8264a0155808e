package org.puiseux;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Rational;
import org.puiseux.internal.engine.Formulas;
import org.puiseux.internal.syntax.FieldReader;

/**
 * The field K of a curve: Q or GF(p), or an extension of one by a root a of a modulus; or the rational functions
 * of some {@link #parameters} over one of those.
 *
 * @param characteristic zero or a prime
 * @param modulus monic and irreducible in a; the polynomial a itself for a prime field. It carries the
 *     parameters along, so that the two components give this field again
 */
public record CoefficientField(BigInteger characteristic, Polynomial modulus) {
    public static final CoefficientField RATIONALS = prime(BigInteger.ZERO);

    /** Q or GF(p). */
    public static CoefficientField prime(BigInteger characteristic) {
        return new CoefficientField(
                characteristic, Polynomial.of(List.of(new Polynomial.Term(Rational.ONE, 0, 0, 0, 0, 0, 1))));
    }

    /**
     * Reads {@code Q}, {@code GF(7)}, {@code GF(7^2)}, {@code Q[a]/(a^2+1)}, {@code GF(7)[a]/(a^2+1)}, {@code Q(s,b)} and
     * their other usual spellings.
     *
     * @throws org.puiseux.arith.InputException if that is no field
     */
    public static CoefficientField parse(String text) {
        return Formulas.field(text);
    }

    /** The names of the parameters, which polynomials call s1, s2 and so on; none for a number field or a finite one. */
    public List<String> parameters() {
        return modulus.fieldParameters();
    }

    /**
     * The rational functions of these parameters over its constants.
     *
     * @throws org.puiseux.arith.InputException if a name is no identifier, or is given twice
     */
    public CoefficientField withParameters(List<String> names) {
        if (!names.isEmpty()) {
            FieldReader.checkParameters(names);
        }
        return new CoefficientField(characteristic, modulus.withFieldParameters(names));
    }

    /** The field without its parameters. */
    public CoefficientField constants() {
        return withParameters(List.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CoefficientField that
                && characteristic.equals(that.characteristic)
                && modulus.equals(that.modulus)
                && parameters().equals(that.parameters());
    }

    @Override
    public int hashCode() {
        return 31 * (31 * characteristic.hashCode() + modulus.hashCode())
                + parameters().hashCode();
    }

    /** The degree of its constants over the prime field. */
    public int degree() {
        return modulus.degree(Polynomial.Term::a);
    }

    @Override
    public String toString() {
        String prime = characteristic.signum() == 0 ? "Q" : "GF(" + characteristic + ")";
        return (degree() == 1 ? prime : prime + "[a]/(" + modulus + ")")
                + (parameters().isEmpty() ? "" : "(" + String.join(",", parameters()) + ")");
    }
}

package org.puiseux.internal.syntax;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.arith.Rational;

/**
 * Q, GF(p) or an extension of one, with the user's name for its generator; or the functions of parameters over it.
 *
 * @param modulus monic and irreducible, constant term first; 0, 1 for a prime field
 * @param generator empty for Q and GF(p)
 * @param roots the radicals from which it was built, with their values in it
 */
public record NamedField(
        BigInteger characteristic,
        List<Rational> modulus,
        String generator,
        List<Root> roots,
        List<String> parameters) {
    static final NamedField RATIONALS = prime(BigInteger.ZERO);

    /**
     * An algebraic number that has a spelling. Elements are given by their coefficients in the generator.
     *
     * @param index zero if it is known by its name alone, as a RootOf is
     */
    public record Root(String name, int index, List<Rational> radicand, List<Rational> value) {}

    public NamedField(BigInteger characteristic, List<Rational> modulus, String generator) {
        this(characteristic, modulus, generator, List.of());
    }

    NamedField(BigInteger characteristic, List<Rational> modulus, String generator, List<Root> roots) {
        this(characteristic, modulus, generator, roots, List.of());
    }

    public NamedField withParameters(List<String> names) {
        return new NamedField(characteristic, modulus, generator, roots, List.copyOf(names));
    }

    NamedField constants() {
        return withParameters(List.of());
    }

    static NamedField prime(BigInteger characteristic) {
        return new NamedField(characteristic, List.of(Rational.ZERO, Rational.ONE), "");
    }

    NamedField named(String name) {
        return new NamedField(characteristic, modulus, name, roots, parameters);
    }

    boolean hasGenerator() {
        return !generator.isEmpty();
    }

    /** Whether it has the same constants, whatever the name of its generator. */
    boolean isSame(NamedField other) {
        return characteristic.equals(other.characteristic) && modulus.equals(other.modulus);
    }

    /** Whether its constants are. */
    boolean isRationals() {
        return characteristic.signum() == 0 && !hasGenerator();
    }

    int degree() {
        return modulus.size() - 1;
    }

    String shownModulus() {
        return Terms.ofDense(modulus, Monomials.X).toString(generator);
    }

    @Override
    public String toString() {
        String prime = characteristic.signum() == 0 ? "Q" : "GF(" + characteristic + ")";
        return (degree() == 1 ? prime : prime + "[" + generator + "]/(" + shownModulus() + ")")
                + (parameters.isEmpty() ? "" : "(" + String.join(",", parameters) + ")");
    }
}

package org.puiseux.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.puiseux.arith.InputException;
import org.puiseux.internal.generic.Conway;
import org.puiseux.internal.generic.Refusal;

/**
 * A field, with where its modulus comes from.
 *
 * @param anonymous whether its generator has a name only because we gave it one
 */
record ChosenField(NamedField field, Modulus modulus, boolean anonymous) {
    enum Modulus {
        /** The text says it. */
        STATED,
        /** The user gave a size, and this is the first irreducible polynomial. */
        FIRST,
        /** Another system's text gave a size, which means the Conway polynomial if that is within the limit. */
        CONWAY
    }

    static ChosenField stated(NamedField field) {
        return new ChosenField(field, Modulus.STATED, false);
    }

    /** GF(size), whose generator is called a unless it has a name. */
    static ChosenField finite(BigInteger size, String generator, Modulus modulus) {
        if (Moduli.isPrime(size)) {
            return stated(NamedField.prime(size));
        }
        NamedField field = Moduli.finiteField(size, modulus == Modulus.CONWAY);
        return new ChosenField(field.named(generator.isEmpty() ? "a" : generator), modulus, generator.isEmpty());
    }

    ChosenField named(String generator) {
        return field.hasGenerator() ? new ChosenField(field.named(generator), modulus, false) : this;
    }

    /** With further parameters. */
    ChosenField adjoin(List<String> parameters) {
        if (parameters.isEmpty()) {
            return this;
        }
        List<String> all = new ArrayList<>(field.parameters());
        all.addAll(parameters);
        ParameterNames.check(all);
        ChosenField free = anonymous && all.contains(field.generator()) ? named(CurveReader.unused(all)) : this;
        if (all.contains(free.field.generator())) {
            throw new InputException(
                    field.generator() + " is both a parameter and the generator of the field: rename one");
        }
        return new ChosenField(free.field.withParameters(all), modulus, free.anonymous);
    }

    private boolean hasConway() {
        return Conway.isWithinLimit(field.characteristic(), field.degree());
    }

    /** The note on a field that a script declares. */
    String declaration() {
        String how = modulus != Modulus.CONWAY
                ? ""
                : hasConway()
                        ? ", with the Conway polynomial as in Magma, Sage and Singular"
                        : " by its size; the modulus is our choice";
        return "the field is " + field + ", as the text declares" + how;
    }

    /** Warns or refuses where the curve depends on a generator that another system would choose otherwise. */
    void checkUseOfGenerator(Consumer<String> notes) {
        String name = field.generator();
        String prime = NamedField.prime(field.characteristic()).toString();
        if (modulus == Modulus.CONWAY && !hasConway()) {
            throw new Refusal(
                    "the curve uses the generator " + name + ", but the Conway polynomial of degree " + field.degree()
                            + " over " + Source.excerpt(prime) + " is past the limit, so its modulus is unknown",
                    "print the modulus in that system, and give it as --field '" + Source.excerpt(prime) + "[" + name
                            + "]/(...)'");
        } else if (modulus == Modulus.FIRST) {
            String conway = FieldReader.CONWAY + "(" + field.characteristic() + "^" + field.degree()
                    + (name.equals("a") ? "" : "," + name) + ")";
            notes.accept("in Magma, Sage and Singular, " + name
                    + " would be a root of the Conway polynomial: for that, give "
                    + (hasConway() ? "--field '" + conway + "'" : "their modulus in --field"));
        }
    }
}

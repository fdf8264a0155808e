package org.puiseux.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.syntax.Tokens.Kind;

/** Reads Singular's declarations of rings, and keeps track of the current one. */
final class SingularRings {
    private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)\\((\\d)(?:\\.\\.(\\d))?\\)");

    private final Scope scope;
    private final Structures structures;

    /** The names of each ring that a later one has too. */
    private final Map<Structure, Set<String>> shared = new HashMap<>();

    private @Nullable Structure current;

    /** The field of the last ring, if that has one parameter and so awaits a minpoly. */
    private @Nullable Structure open;

    private Supplier<BigInteger> characteristic = () -> BigInteger.ZERO;

    SingularRings(Scope scope, Structures structures) {
        this.scope = scope;
        this.structures = structures;
    }

    @Nullable
    Structure current() {
        return current;
    }

    /** The ring of what follows the sign in ring r = ..., which becomes the current one. */
    Structure declare(Span body, int index) {
        List<Span> parts = body.split(",");
        Structure other = parts.size() == 1 ? structures.parse(body, index) : null;
        open = null;
        if (other != null && other.isRing()) {
            current = other;
        } else if (parts.isEmpty()) {
            Structure field = Structure.field(body, null, () -> FieldReader.read("GF(32003)", note -> {}));
            current = Structures.named(Structure.ring(body, field, 3), List.of("x", "y", "z"));
        } else if (parts.size() < 3) {
            lose(body);
        } else {
            List<String> names = names(unbracketed(parts.get(1)));
            current = Structures.named(Structure.ring(body, field(parts.get(0), index), names.size()), names);
        }
        return Objects.requireNonNull(current);
    }

    /** The names in a list, in which x(1..3) stands for three. */
    private static List<String> names(List<Span> list) {
        List<String> names = new ArrayList<>();
        for (Span variable : list) {
            Matcher indexed = INDEXED.matcher(variable.excerpt());
            names.addAll(
                    !indexed.matches()
                            ? variable.names()
                            : Structures.range(
                                    indexed.group(2).charAt(0),
                                    indexed.group(indexed.group(3) == null ? 2 : 3)
                                            .charAt(0),
                                    indexed.group(1) + "_"));
        }
        return names;
    }

    /** Makes current a ring of which nothing is known. */
    void lose(Span place) {
        open = null;
        current = Structure.ring(
                place,
                Structure.field(place, null, () -> {
                    throw place.error("the curve lies in this ring, which is not evaluated");
                }),
                0);
    }

    private static List<Span> unbracketed(Span span) {
        Phrase phrase = Phrase.of(span);
        return phrase.is(Kind.OPEN) ? phrase.items().get(0).inside().split(",") : List.of(span);
    }

    private Structure field(Span span, int index) {
        List<Span> parts = unbracketed(span);
        Span first = parts.isEmpty() ? span : parts.get(0);
        String word = Phrase.of(first).word();
        Structure named = parts.size() == 1 ? structures.parse(first, index) : null;
        if (named != null || word.equals("real") || word.equals("complex")) {
            return named != null ? named : Structures.unsupported(span);
        } else if (parts.size() == 1
                && (word.equals("integer") || first.excerpt().equals("0"))) {
            return Structure.field(span, null, null);
        }
        Supplier<BigInteger> size = () -> FieldReader.integer(structures.number(first, index));
        if (parts.size() <= 1) {
            return Structure.field(span, null, () -> ChosenField.stated(prime(size.get())));
        }
        List<String> parameters = names(parts.subList(1, parts.size()));
        Structure field = Structure.field(span, null, () -> {
            BigInteger q = size.get();
            if (parts.size() > 2 || q.signum() == 0 || Moduli.isPrime(q)) {
                return ChosenField.stated(prime(q)).adjoin(parameters);
            }
            return ChosenField.finite(q, "", ChosenField.Modulus.CONWAY);
        });
        Structures.named(field, parameters);
        if (parts.size() == 2 && parameters.size() == 1) {
            open = field;
            characteristic = size;
        }
        return field;
    }

    private static NamedField prime(BigInteger p) {
        return p.signum() == 0 ? NamedField.RATIONALS : FieldReader.residues(p);
    }

    /** The statement minpoly = body. */
    void minpoly(Span body, int index) {
        if (open == null) {
            lose(body);
            return;
        }
        Supplier<BigInteger> p = characteristic;
        String generator = open.names().get(0);
        open.setReader(() -> {
            Formula modulus = new Formula(body.source(), body.from(), body.to(), false, note -> {});
            modulus.singular = true;
            return ChosenField.stated(
                    FieldReader.extension(prime(p.get()).characteristic(), generator, List.of(modulus)));
        });
    }

    /** Takes note of a definition that has been added to the scope. */
    void track(Definition definition) {
        Definition previous = definition.previous;
        if (previous != null
                && previous.kind == Definition.Kind.VALUE
                && previous.structure != null
                && !previous.structure.equals(current)) {
            shared.computeIfAbsent(previous.structure, ring -> new LinkedHashSet<>())
                    .add(definition.name);
        }
    }

    /** The statement setring name, after which a name that two rings hold is no longer the later one's. */
    void select(Span name, int index) {
        Structure ring = structures.parse(name, index);
        if (ring == null || !ring.isRing()) {
            lose(name);
            return;
        }
        current = ring;
        open = null;
        for (String member : shared.getOrDefault(ring, Set.of())) {
            scope.addUnknown(member, index, name, "has a meaning in several rings, between which the script moves");
        }
        shared.remove(ring);
    }
}

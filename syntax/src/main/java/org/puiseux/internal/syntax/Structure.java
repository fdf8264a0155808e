package org.puiseux.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A ring or a field that a script declares. Its field is worked out only if the curve lies over it. */
final class Structure {
    private final Span place;
    private final @Nullable Structure base;
    private final int depth;
    private final boolean ring;

    /** Those that it adds to its base, in order; for a field, its generator. */
    private final List<String> names = new ArrayList<>();

    private int rank;

    /** Whether it is known to hold the quotients of its polynomials. */
    boolean hasFractions;

    private @Nullable Supplier<ChosenField> reader;
    private @Nullable ChosenField field;

    private Structure(Span place, @Nullable Structure base, boolean ring, @Nullable Supplier<ChosenField> reader) {
        this.place = place;
        this.base = base;
        this.ring = ring;
        this.reader = reader;
        this.depth = base == null ? 0 : base.depth + 1;
    }

    /** A field that is Q if it has no reader. */
    static Structure field(Span place, @Nullable Structure base, @Nullable Supplier<ChosenField> reader) {
        return new Structure(place, base, false, reader);
    }

    /** Polynomials or functions in so many variables; without a base, mere symbols, which have no field. */
    static Structure ring(Span place, @Nullable Structure base, int rank) {
        Structure ring = new Structure(place, base, true, null);
        ring.rank = rank;
        return ring;
    }

    boolean isRing() {
        return ring;
    }

    boolean isSymbolic() {
        return ring && base == null;
    }

    int rank() {
        return ring ? rank : 1;
    }

    List<String> names() {
        return names.stream().filter(name -> !name.isEmpty()).toList();
    }

    void name(int position, String name) {
        while (names.size() <= position) {
            names.add("");
        }
        names.set(position, name);
        rank = Math.max(rank, names.size());
    }

    void setReader(Supplier<ChosenField> other) {
        reader = other;
    }

    /** The variables of its base rings, and its own. */
    List<String> variables() {
        checkDepth();
        List<String> variables = new ArrayList<>(base != null && ring ? base.variables() : List.of());
        variables.addAll(ring ? names() : List.of());
        return variables;
    }

    /** The field at the bottom of a ring; a field itself. Null for Q and for symbols. */
    @Nullable
    Structure constants() {
        checkDepth();
        return !ring ? (reader == null ? null : this) : base == null ? null : base.constants();
    }

    private void checkDepth() {
        if (depth > Limits.DECLARATIONS) {
            throw place.error("declarations rest on one another past the limit of " + Limits.DECLARATIONS);
        }
    }

    /** The variables of the rings below those that hold its last so many variables: s, for K(s)[x, y] and 2. */
    List<String> parameters(int variables) {
        checkDepth();
        return variables <= 0 ? variables() : ring && base != null ? base.parameters(variables - rank) : List.of();
    }

    /** The field at its bottom. */
    ChosenField field() {
        checkDepth();
        if (ring && base != null) {
            return base.field();
        } else if (field == null) {
            try {
                field = reader == null ? ChosenField.stated(NamedField.RATIONALS) : reader.get();
            } catch (AlgebraicNumbers.Missing e) {
                throw place.error(FieldReader.NO_TOWERS);
            }
        }
        return ring || names().isEmpty() ? field : field.named(names.get(0));
    }
}

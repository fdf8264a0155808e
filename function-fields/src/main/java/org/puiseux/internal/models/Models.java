package org.puiseux.internal.models;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.genus.Reductions;

/** The way in: parametrisations and models of a geometrically irreducible curve whose genus is known. */
public final class Models<V> {
    /** The quadrics of a canonical curve have about 3 g^3 / 2 terms. */
    public static final int MAX_GENUS = 100;

    private final Modular<V> curve;
    private final @Nullable Prime<V> place;

    /**
     * @param place one to start from: of degree 1 for genus 1, and otherwise of odd degree
     */
    public Models(CurveField<V> field, Reductions primes, @Nullable Prime<V> place) {
        this.curve = new Modular<>(field, primes);
        this.place = place;
    }

    /** By a coordinate, if the curve has degree 1 in the other one. */
    public static <V> @Nullable Parametrised<V> asGraph(Bivariate<V> f) {
        Ratio<V> t = Ratio.of(Forms.monomial(f.ring(), 1, 0));
        if (f.degree() == 1) {
            Ratio<V> y = new Ratio<>(Bivariate.inX(f.row(0).negate()), Bivariate.inX(f.row(1)));
            return new Parametrised<>(t, y.tidy(), t, null);
        }
        Parametrised<V> swapped = f.width() == 2 ? asGraph(f.swap()) : null;
        return swapped == null ? null : new Parametrised<>(swapped.y(), t, t.swap(), null);
    }

    /** For genus 0, and a curve that is no {@linkplain #asGraph graph}. */
    public Parametrised<V> parametrisation() {
        return GenusZero.of(curve, place).parametrisation();
    }

    /** For a curve that is no graph. */
    public Birational<V> model(int genus) {
        Bivariate<V> f = curve.curve();
        if (genus == 0) {
            return lineOrConic();
        } else if (genus == 1) {
            return GenusOne.model(curve, place);
        } else if (f.degree() == 2 || f.width() == 3) {
            return quadratic(genus);
        } else if (genus > MAX_GENUS) {
            throw new InputException(
                    "the curve has genus " + genus + ", past the limit of " + MAX_GENUS + " for a model");
        }
        return new Canonical(genus).model(curve, place);
    }

    private Birational<V> lineOrConic() {
        GenusZero<V> found = GenusZero.of(curve, place);
        ConicImage<V> image = found.conic();
        return image == null
                ? new Birational.Line<>(found.parametrisation().inverse())
                : new Birational.PlaneConic<>(
                        Forms.primitive(image.conic().affine()),
                        Simplest.affine(curve, image.forms(), 2),
                        image.obstruction());
    }

    /** One coordinate has degree 2, and so is the hyperelliptic map. */
    private Birational<V> quadratic(int genus) {
        Bivariate<V> f = curve.curve();
        Ring<V> ring = f.ring();
        boolean inY = f.degree() == 2;
        if (!Vectors.isTame(ring, 2)) {
            return ArtinSchreier.model(
                    curve, genus, List.of(Forms.one(ring), Forms.monomial(ring, inY ? 1 : 0, inY ? 0 : 1)));
        }
        DoubleCover<V> cover = DoubleCover.ofQuadratic(Forms.primitive(inY ? f : f.swap()), genus)
                .reduced();
        return (inY ? cover : cover.swap()).model(curve);
    }
}

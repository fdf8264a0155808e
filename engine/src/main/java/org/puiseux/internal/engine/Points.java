package org.puiseux.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.puiseux.ContactTree;
import org.puiseux.Grouping;
import org.puiseux.Irreducibility;
import org.puiseux.Polynomial;
import org.puiseux.SingularPoint;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.EggersTree;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.generic.TaylorShift;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.genus.Germ;
import org.puiseux.internal.genus.Invariants;
import org.puiseux.internal.genus.OnlyPlace;
import org.puiseux.internal.genus.SingularLocus;

/** The facade's jobs about the points of a curve. */
public record Points<V>(Computation<V> computation) {
    public List<SingularPoint> all(Grouping grouping) {
        return computation.conditions().stating(condition -> {
            List<SingularLocus.Points<V>> points = new SingularLocus<>(
                            computation.settings(), reduced(), grouping == Grouping.SPLIT)
                    .points(computation.reductions());
            if (condition != null) {
                computation
                        .conditions()
                        .degenerations(computation.f(), condition)
                        .ofSingularities(points);
            }
            return points.stream().map(this::described).toList();
        });
    }

    /** Runs a job whose answer depends on the type of one point alone. */
    private <T> T local(List<Polynomial> point, Supplier<T> job) {
        return computation.conditions().stated(job, (result, condition) -> {
            V coordinates = computation.point(point);
            Affine<V> local = affine(coordinates);
            Ring<V> field = local.f.ring();
            computation.conditions().keep(point, condition);
            if (field.isZero(coordinates, 2)) {
                computation
                        .conditions()
                        .degenerations(computation.f(), condition)
                        .ofDegree();
            }
            Bivariate<V> centred = TaylorShift.of(Translation.exact(local.f, local.x0), Poly.of(field, local.y0));
            if (Vectors.isTame(field, germ(coordinates).cluster().multiplicity())) {
                computation.conditions().degenerations(centred, condition).ofOrigin();
            } else {
                computation.conditions().keepProjection(condition);
            }
        });
    }

    public Optional<SingularPoint> at(List<Polynomial> point) {
        return local(point, () -> described(point));
    }

    private Optional<SingularPoint> described(List<Polynomial> point) {
        V coordinates = computation.point(point);
        Germ<V> germ = germ(coordinates);
        Settings settings = computation.settings();
        Ring<V> field = computation.f().ring();
        // Like any other affine point, it lies above the root of q = z1 - x.
        V x = field.isZero(coordinates, 2) ? field.zeros(1) : field.slice(coordinates, 0, 1);
        Ring<V> ring = settings.trivialExtension(
                settings.extend(Vectors.linear(field, x)).get(0));
        return germ.cluster().multiplicity() == 1
                ? Optional.empty()
                : Optional.of(described(new SingularLocus.Points<>(
                        ring,
                        ring.map(field, coordinates),
                        germ.trees(settings).get(0).tree())));
    }

    public ContactTree tree(List<Polynomial> point) {
        return local(
                point,
                () -> published(germ(computation.point(point))
                        .trees(computation.settings())
                        .get(0)
                        .tree()));
    }

    public Irreducibility irreducibility(List<Polynomial> point) {
        return local(point, () -> irreducibilityAt(point));
    }

    private Irreducibility irreducibilityAt(List<Polynomial> point) {
        Affine<V> local = affine(computation.point(point));
        return switch (OnlyPlace.degree(computation.settings(), local.f, local.x0, local.y0)) {
            case 0 -> Irreducibility.REDUCIBLE;
            case 1 -> Irreducibility.OVER_THE_CLOSURE;
            default -> Irreducibility.OVER_THE_FIELD;
        };
    }

    private Bivariate<V> reduced() {

        computation.requireSquarefree(computation.f(), false);
        return computation.f();
    }

    private Germ<V> germ(V coordinates) {
        Affine<V> local = affine(coordinates);
        return Germ.of(computation.settings(), local.f, local.f.ring(), local.x0, local.y0)
                .get(0);
    }

    /** The curve and one of its points, in a chart that holds the point. */
    private record Affine<V>(Bivariate<V> f, V x0, V y0) {}

    private Affine<V> affine(V coordinates) {
        Ring<V> field = computation.f().ring();
        SingularLocus.Chart chart = !field.isZero(coordinates, 2)
                ? SingularLocus.Chart.Z
                : field.isZero(coordinates, 1) ? SingularLocus.Chart.X : SingularLocus.Chart.Y;
        Bivariate<V> f = chart.curve(reduced());
        V x0 = chart == SingularLocus.Chart.Z ? field.slice(coordinates, 0, 1) : field.zeros(1);
        V y0 = chart == SingularLocus.Chart.Y ? field.slice(coordinates, 0, 1) : field.slice(coordinates, 1, 2);
        computation.requireOnCurve(coordinates, f.fibre(x0).evaluate(y0));
        return new Affine<>(f, x0, y0);
    }

    private SingularPoint described(SingularLocus.Points<V> points) {
        TriangularSet<V> ring = TriangularSet.of(points.ring());
        Invariants invariants = Invariants.of(points.tree());
        return new SingularPoint(
                computation.conversion().scalars(ring, points.coordinates()),
                computation.conversion().modulus(ring.base()),
                computation.conversion().modulus(ring),
                ring.dimension() / computation.f().ring().dimension(),
                invariants.multiplicity(),
                invariants.delta(),
                invariants.milnor(),
                invariants.branches().stream()
                        .map(branch -> new SingularPoint.Branch(branch, Invariants.semigroup(branch)))
                        .toList(),
                invariants.intersections(),
                invariants.name());
    }

    private static ContactTree published(EggersTree tree) {
        return new ContactTree(
                tree.exponent(),
                tree.ramification(),
                tree.children().stream().map(Points::published).toList());
    }
}

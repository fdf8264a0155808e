package org.puiseux.internal.genus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Cluster;
import org.puiseux.internal.core.Contacts;
import org.puiseux.internal.core.EggersTree;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.factorisation.RepeatedFactors;
import org.puiseux.internal.generic.Condition;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.Resultants;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Subresultants;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * The values of the parameters at which a square-free curve changes. The characteristic is zero or exceeds d_Y.
 *
 * <p>Its projection to the x-line stays the same cover, and so all its invariants stay, while R_F keeps its degree and
 * its number of distinct roots, and F its degrees and its content. Most factors of that condition concern only the
 * projection. Invariants are semicontinuous, so a factor is dropped if they are unchanged at one of its zeros over a
 * finite field. What is dropped cannot hide a smaller set of changes, by the purity that docs/users/parameters.md explains,
 * except where a degree falls or a factor appears. Those sets are given by equations, and covered one by one.
 */
public final class Degenerations<V> {
    /** The zeros of a factor that are tried. An unlucky one only keeps the factor. */
    private static final int WITNESSES = 2;

    private final Settings settings;
    private final Reductions primes;
    private final Ring<V> field;
    private final Parameters<V> parameters;
    private final Condition<V> condition;

    /** The curve, with polynomials for coefficients that have no common factor. */
    private final Bivariate<V> f;

    /** Tells whether an image of the curve is like the curve. */
    private interface Likeness {
        <W> boolean holds(Bivariate<W> image, Specialised where);
    }

    /** Tells whether the degrees of an image are those of the curve on the whole hypersurface that it comes from. */
    private interface Specialised {
        boolean isTypical();
    }

    /** Its methods add to the condition. The primes are as for {@link Specialisations}. */
    public Degenerations(Settings settings, Bivariate<V> curve, Reductions primes, Condition<V> condition) {
        this.settings = settings;
        this.primes = primes;
        this.field = curve.ring();
        this.parameters = new Parameters<>(field);
        this.condition = condition;
        this.f = parameters.primitive(curve);
        condition.defined(curve.coefficients());
        condition.nonZero(field.scale(
                curve.row(curve.degree()).leading(),
                field.inverse(f.row(f.degree()).leading())));
    }

    /** Where the projection changes: its branch points, or the way in which the roots part above them. */
    public void ofProjection() {
        List<V> sets = new ArrayList<>(List.of(topForm()));
        collisions(condition, sets);
        sets.forEach(condition::cover);
    }

    /** Where the components over the closure change, or the genus of one. */
    public void ofGenus(List<Component<V>> components) {
        if (components.size() > 1) {
            ofEach(components);
            return;
        }
        List<Long> generic = census(components);
        long d = f.totalDegree();
        // The singular curves of one degree form a hypersurface, whatever else degenerates.
        boolean smooth = parameters.count() > 1 && d > 1 && generic.equals(List.of(1L, (d - 1) * (d - 2) / 2));
        sift(new ArrayList<>(smooth ? List.of(topForm()) : List.of()), true, smooth, new Likeness() {
            @Override
            public <W> boolean holds(Bivariate<W> image, Specialised where) {
                // Where a degree falls a component may leave, so then there must be only one.
                boolean comparable = smooth
                        ? image.totalDegree() == d
                        : hasDegrees(image) || (parameters.count() == 1 && generic.get(0) == 1 && where.isTypical());
                return comparable
                        && isSquarefree(image)
                        && census(GeometricGenus.components(settings, image, primes, 0))
                                .equals(generic);
            }
        });
    }

    /** Where components meet is of no account, as long as no two of them come to share a factor. */
    private void ofEach(List<Component<V>> components) {
        List<Bivariate<V>> factors = new ArrayList<>();
        for (Component<V> component : components) {
            Bivariate<V> g = parameters.primitive(component.polynomial());
            new Degenerations<>(settings, g, primes, condition).ofGenus(List.of(component));
            factors.add(g);
        }
        for (int i = 0; i < factors.size(); i++) {
            Bivariate<V> g = factors.get(i);
            for (Bivariate<V> h : factors.subList(0, i)) {
                condition.cover(Resultants.of(g, h).coefficients());
                condition.cover(Resultants.of(g.swap(), h.swap()).coefficients());
            }
        }
    }

    /** The number of components over the closure, and the sum of their genera. */
    private static <W> List<Long> census(List<Component<W>> components) {
        return List.of(
                components.stream().mapToLong(Component::conjugates).sum(),
                components.stream()
                        .mapToLong(c -> (long) c.conjugates() * c.genus())
                        .sum());
    }

    /** Where a singular point of the projective closure appears, meets another, or changes its type. */
    public void ofSingularities(List<SingularLocus.Points<V>> points) {
        Map<EggersTree, Integer> generic = types(points, field);
        boolean smooth = points.isEmpty() && f.totalDegree() > 1;
        sift(new ArrayList<>(List.of(topForm())), hasMilnorNumbers() || smooth, smooth, new Likeness() {
            @Override
            public <W> boolean holds(Bivariate<W> image, Specialised where) {
                return image.totalDegree() == f.totalDegree()
                        && isSquarefree(image)
                        && types(new SingularLocus<>(settings, image, false).points(primes), image.ring())
                                .equals(generic);
            }
        });
    }

    private static <W> Map<EggersTree, Integer> types(List<SingularLocus.Points<W>> points, Ring<W> field) {
        Map<EggersTree, Integer> counts = new HashMap<>();
        points.forEach(group -> counts.merge(group.tree(), group.ring().dimension() / field.dimension(), Integer::sum));
        return counts;
    }

    /** Where the total degree falls, which changes the points at infinity. */
    public void ofDegree() {
        condition.cover(topForm());
    }

    /** Where the degree in X or in Y falls. */
    public void ofBidegree() {
        condition.cover(f.column(f.width() - 1).coefficients());
        condition.cover(f.row(f.degree()).coefficients());
    }

    private <W> Germ<W> origin(Bivariate<W> curve) {
        Ring<W> ring = curve.ring();
        return Germ.of(settings, curve, ring, ring.zeros(1), ring.zeros(1)).get(0);
    }

    /** Where the type of the origin changes. It lies on the curve, with a multiplicity below a finite characteristic. */
    public void ofOrigin() {
        Germ<V> germ = origin(f);
        EggersTree tree = germ.trees(settings).get(0).tree();
        int m = germ.cluster().multiplicity();
        Condition<V> candidates = new Condition<>(field);
        // The published rounds would give the roots of a cofactor, and not of F.
        Settings direct = new Settings(settings.d5(), Settings.Method.DIVIDE_AND_CONQUER, settings.seed());
        for (Root<V> root : m == 1 ? List.<Root<V>>of() : germ.cluster().roots(direct, Cluster.FIRST_PRECISION)) {
            Contacts.keep(settings, root, candidates);
        }
        keep(candidates, hasMilnorNumbers(), new Likeness() {
            @Override
            public <W> boolean holds(Bivariate<W> image, Specialised where) {
                return isSquarefree(image)
                        && origin(image).trees(settings).get(0).tree().equals(tree);
            }
        });
        condition.cover(form(m));
    }

    /** Whether no intersection number reaches the characteristic, which purity needs. One parameter needs no purity. */
    private boolean hasMilnorNumbers() {
        return parameters.count() == 1 || Vectors.isTame(field, (long) f.totalDegree() * f.totalDegree());
    }

    /**
     * Keeps those factors of the condition of the projection at which the curve is unlike itself.
     *
     * @param pure whether the changes outside the sets are known to form a hypersurface
     * @param whole whether all changes do, as with one parameter. The sets then only give further candidates
     */
    private void sift(List<V> sets, boolean pure, boolean whole, Likeness likeness) {
        Condition<V> candidates = new Condition<>(field);
        collisions(candidates, sets);
        if (whole || parameters.count() == 1) {
            sets.forEach(candidates::cover);
            sets.clear();
        }
        keep(candidates, pure, likeness);
        sets.forEach(condition::cover);
    }

    private void keep(Condition<V> candidates, boolean pure, Likeness likeness) {
        Specialisations<V> images = new Specialisations<>(f, primes, settings.seed());
        for (V prime : candidates.primes()) {
            boolean harmless = false;
            for (int i = 0; pure && !harmless && i < WITNESSES; i++) {
                Bivariate<?> image = images.on(prime);
                harmless = image != null
                        && image.totalDegree() > 0
                        && likeness.holds(image, () -> isTypical(image, prime));
            }
            if (!harmless) {
                condition.addPrime(prime);
            }
        }
    }

    private boolean isTypical(Bivariate<?> image, V prime) {
        for (int a = 0; a <= f.degree(); a++) {
            for (int b = 0; b < f.width(); b++) {
                if (image.isZero(a, b) && !f.isZero(a, b) && !parameters.divides(prime, f.coefficient(a, b))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean hasDegrees(Bivariate<?> image) {
        return image.degree() == f.degree() && image.width() == f.width();
    }

    private <W> boolean isSquarefree(Bivariate<W> image) {
        Content<W> content = Content.of(image);
        return Squarefree.isSeparable(content.content())
                && (image.degree() == 0
                        || RepeatedFactors.of(content.primitive(), settings.seed()).stream()
                                .allMatch(power -> power.exponent() == 1));
    }

    /**
     * Adds the hypersurfaces on which critical points or vertical lines meet or leave, and lists the equations of the sets
     * on which a degree falls, a vertical line appears, or a factor may be repeated.
     */
    private void collisions(Condition<V> hypersurfaces, List<V> sets) {
        Content<V> content = Content.of(f);
        Bivariate<V> g = parameters.primitive(content.primitive());
        Poly<V> resultant = g.degree() == 0 ? Poly.integers(field, 1) : Subresultants.resultant(g);
        hypersurfaces.nonZero(resultant.leading());
        sets.add(f.column(f.width() - 1).coefficients());
        sets.add(g.row(g.degree()).coefficients());
        List<Poly<V>> points = new ArrayList<>();
        for (Power<Poly<V>> power : CriticalPoints.of(resultant)) {
            for (Poly<V> q : factors(power.base())) {
                points.add(q);
                if (power.exponent() > 1) {
                    sets.add(q.coefficients());
                }
                if (g.row(g.degree()).remainder(q).isZero()) {
                    sets.add(verticalLines(g, q));
                }
            }
        }
        for (Poly<V> q : factors(content.content())) {
            if (points.stream()
                    .noneMatch(known -> known.monic().subtract(q.monic()).isZero())) {
                points.add(q);
            }
        }
        Work.stage(
                "conditions",
                () -> Work.map(IntStream.range(0, points.size()).boxed().toList(), i -> {
                    hypersurfaces.separable(points.get(i));
                    points.subList(0, i).forEach(other -> hypersurfaces.coprime(other, points.get(i)));
                    return i;
                }));
    }

    private List<Poly<V>> factors(Poly<V> squarefree) {
        return Factoring.factor(squarefree, settings.seed()).stream()
                .map(q -> Poly.of(field, parameters.primitive(q.coefficients())))
                .toList();
    }

    /** Polynomials that vanish where G has a vertical line at a root of the irreducible q. As G has none, not all are 0. */
    private V verticalLines(Bivariate<V> g, Poly<V> q) {
        return field.concat(IntStream.range(0, g.degree())
                .mapToObj(a ->
                        Resultants.of(Bivariate.inY(q), Bivariate.inY(g.row(a))).coefficient(0))
                .toList());
    }

    private V topForm() {
        return form(f.totalDegree());
    }

    /** The coefficients of the terms of one total degree. */
    private V form(int degree) {
        return field.concat(IntStream.rangeClosed(0, degree)
                .mapToObj(a -> f.coefficient(a, degree - a))
                .toList());
    }
}

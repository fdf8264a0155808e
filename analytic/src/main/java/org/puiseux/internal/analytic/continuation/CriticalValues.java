package org.puiseux.internal.analytic.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Subresultants;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Discs;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Magnitude;
import org.puiseux.internal.numeric.Precision;
import org.puiseux.numeric.ComplexDecimal;

/** The roots of some coprime square-free polynomials, numbered one polynomial after another, and told apart. */
public final class CriticalValues {
    /** A centre is within 2^-SHARPNESS of its distance to the nearest other. */
    private static final int SHARPNESS = 30;

    private record Root(int factor, EmbeddedRoots<?> roots, int index) {}

    private final List<Root> roots;
    private final List<Box> centres;
    private final int digitsApart;

    private CriticalValues(List<Root> roots) {
        this.roots = roots;
        this.centres = separated();
        Floats points = Floats.exactly(centres);
        long[] gaps = Discs.gaps(points);
        double bits = 0;
        for (int i = 0; i < gaps.length; i++) {
            bits = Math.max(bits, Magnitude.log2(points.upper(i)) - Magnitude.log2(gaps[i]));
        }
        this.digitsApart = (int) (bits * 0.30103) + 3;
    }

    /** For polynomials of positive degree. */
    public static <V> CriticalValues of(List<Poly<V>> polynomials, Embedding<V> embedding) {
        return Work.stage("critical values", () -> {
            List<EmbeddedRoots<V>> isolated = Work.map(polynomials, q -> EmbeddedRoots.of(q, embedding));
            List<Root> roots = new ArrayList<>();
            for (int factor = 0; factor < isolated.size(); factor++) {
                for (int i = 0; i < isolated.get(factor).size(); i++) {
                    roots.add(new Root(factor, isolated.get(factor), i));
                }
            }
            return new CriticalValues(roots);
        });
    }

    /** All roots of R_F, for a square-free F of positive degree in y: below branch points, singular points and poles. */
    public static <V> CriticalValues all(Bivariate<V> f, Embedding<V> embedding) {
        return of(
                Squarefree.inField(Subresultants.resultant(f)).stream()
                        .map(Power::base)
                        .toList(),
                embedding);
    }

    public int size() {
        return roots.size();
    }

    /** The index of the polynomial of a root. */
    public int factor(int i) {
        return roots.get(i).factor;
    }

    /** Within 2^-bits of its modulus. The real roots of a real polynomial are exactly real. */
    public Box value(int i, int bits) {
        return roots.get(i).roots.value(roots.get(i).index, bits);
    }

    /** See {@link EmbeddedRoots#settled}. */
    public Box settled(int i, int bits) {
        return roots.get(i).roots.settled(roots.get(i).index, bits);
    }

    /** Significant digits that are enough to tell any two roots apart. */
    public int digitsApart() {
        return digitsApart;
    }

    /** To so many proved digits in each part. */
    public ComplexDecimal decimal(int i, int digits) {
        return roots.get(i).roots.decimal(roots.get(i).index, digits);
    }

    /** Exact points, each within 2^-30 of its distance to the nearest other from its root. */
    public List<Box> centres() {
        return centres;
    }

    private List<Box> separated() {
        List<Box> boxes = new ArrayList<>(roots.stream().map(root -> Box.ZERO).toList());
        List<Integer> open = IntStream.range(0, size()).boxed().toList();
        for (int bits = 2 * SHARPNESS; !open.isEmpty(); bits = Precision.checked(2 * bits)) {
            int known = bits;
            List<Box> sharper = Work.map(open, i -> value(i, known));
            for (int k = 0; k < open.size(); k++) {
                boxes.set(open.get(k), sharper.get(k));
            }
            Floats points = Floats.of(bits + 8, boxes);
            long[] gaps = Discs.gaps(points);
            open = IntStream.range(0, size())
                    .filter(i -> Magnitude.add(
                                    Magnitude.upper(boxes.get(i).error()),
                                    Magnitude.multiply(points.upper(i), points.unit()))
                            >= Magnitude.multiplyDown(gaps[i], Magnitude.power2(-SHARPNESS - 1)))
                    .boxed()
                    .toList();
        }
        return boxes.stream().map(Box::centre).toList();
    }
}

package org.puiseux.internal.formats.values;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.CoefficientField;
import org.puiseux.Expansion;
import org.puiseux.Polynomial;
import org.puiseux.SingularPoint;
import org.puiseux.arith.InputException;
import org.puiseux.formats.NumericPoints;
import org.puiseux.formats.NumericSeries;
import org.puiseux.internal.formats.notation.Locality;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.numeric.Conjugates;
import org.puiseux.internal.numeric.Precision;
import org.puiseux.numeric.ComplexDecimal;

/** Evaluates results under the first embedding of their field, with as many bits as it takes to prove every digit. */
public final class ComplexValues {
    private static final int MAX_DIGITS = 10_000;

    private final Embeddings base;
    private final int digits;
    private final int bits;

    private ComplexValues(CoefficientField field, int digits, int bits) {
        this.base = Embeddings.ofRationals(bits).extend(field.modulus());
        this.digits = digits;
        this.bits = bits;
    }

    public static NumericSeries series(CoefficientField field, List<Expansion> expansions, int digits) {
        check(field, digits);
        return Precision.enoughFor(digits, bits -> {
            ComplexValues values = new ComplexValues(field, digits, bits);
            List<NumericSeries.Fibre> fibres = new ArrayList<>();
            for (List<Expansion> group : Locality.byCentre(expansions)) {
                fibres.addAll(values.fibres(group));
            }
            return new NumericSeries(digits, values.generator(), fibres);
        });
    }

    public static NumericPoints points(CoefficientField field, List<SingularPoint> groups, int digits) {
        check(field, digits);
        // Each group finds its own precision, so that a hard one does not slow the others.
        List<NumericPoints.Point> points = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            int index = i;
            points.addAll(Precision.enoughFor(
                    digits, bits -> new ComplexValues(field, digits, bits).conjugates(groups.get(index), index)));
        }
        return Precision.enoughFor(
                digits, bits -> new NumericPoints(digits, new ComplexValues(field, digits, bits).generator(), points));
    }

    private static void check(CoefficientField field, int digits) {
        if (field.characteristic().signum() != 0 || !field.parameters().isEmpty()) {
            throw new InputException("complex values need Q or a number field: " + field + " has none");
        }
        if (digits < 1 || digits > MAX_DIGITS) {
            throw new InputException("complex values have from 1 to " + MAX_DIGITS + " digits, not " + digits);
        }
    }

    private @Nullable ComplexDecimal generator() {
        return base.size() == 1 ? null : base.root(0).decimal(digits);
    }

    /** The fibres of expansions that share their q. */
    private List<NumericSeries.Fibre> fibres(List<Expansion> expansions) {
        Polynomial q = expansions.get(0).q();
        Embeddings centres = base.extend(q == null ? Tower.Z1 : q);
        List<List<NumericSeries.Series>> series = new ArrayList<>();
        for (int i = 0; i < centres.size() / base.size(); i++) {
            series.add(new ArrayList<>());
        }
        for (Expansion expansion : expansions) {
            ClassicalSeries classical = new ClassicalSeries(expansion, centres.extend(expansion.p()), bits);
            for (int i = 0; i < series.size() * expansion.f(); i++) {
                series.get(i / expansion.f()).addAll(classical.under(i, digits));
            }
        }
        return IntStream.range(0, series.size())
                .mapToObj(i -> new NumericSeries.Fibre(
                        q == null ? null : centres.root(i).decimal(digits), series.get(i)))
                .toList();
    }

    private List<NumericPoints.Point> conjugates(SingularPoint group, int index) {
        Embeddings embeddings = base.extend(group.q()).extend(group.p());
        List<Conjugates> coordinates = group.point().stream()
                .map(coordinate -> embeddings.evaluate(coordinate.terms()))
                .toList();
        return IntStream.range(0, embeddings.size() / base.size())
                .mapToObj(i -> new NumericPoints.Point(
                        coordinates.stream()
                                .map(c -> c.values().get(i).decimal(digits))
                                .toList(),
                        index))
                .toList();
    }
}

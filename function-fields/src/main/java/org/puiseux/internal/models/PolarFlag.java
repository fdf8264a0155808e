package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Element;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Work;

/**
 * The differentials with a pole of order at most 3 at one place of degree 1, by rising order. Their quotients are the
 * parameter in genus 0, and x and y in genus 1; as numerators of dx / F_y they are far smaller than those in normal form.
 */
record PolarFlag(int genus) {
    <V> List<Bivariate<V>> at(Modular<V> curve, Prime<V> place) {
        return tidy(Work.stage(
                "Riemann-Roch spaces",
                () -> curve.reduces()
                        ? curve.run(this::atImage, PlaceImage.description(curve.constants(), place))
                        : on(curve.field(), place)));
    }

    /** At a simple root of a fibre, given by three coordinates. Nothing else in the fibre is expanded. */
    <V> List<Bivariate<V>> atPoint(Modular<V> curve, V point) {
        return tidy(curve.run(this::atPointOf, List.of(Bivariate.inX(Poly.of(curve.constants(), point)))));
    }

    <W> List<Bivariate<W>> on(CurveField<W> field, Prime<W> place) {
        Modular.requireGenus(field, genus);
        List<Element<W>> differentials = new ArrayList<>();
        for (int order : genus == 0 ? new int[] {2, 3} : new int[] {0, 2, 3}) {
            differentials.addAll(field.adjoints(place.divisor().multiply(order)));
        }
        return Forms.flag(Forms.cleared(differentials));
    }

    private <W> List<Bivariate<W>> atImage(CurveField<W> field, List<Bivariate<W>> description) {
        return on(field, PlaceImage.find(field, description));
    }

    private <W> List<Bivariate<W>> atPointOf(CurveField<W> field, List<Bivariate<W>> point) {
        return on(field, field.at(point.get(0).coefficients()).get(0));
    }

    private static <V> List<Bivariate<V>> tidy(List<Bivariate<V>> flag) {
        return Forms.smallFlag(flag).stream().map(Forms::primitive).toList();
    }
}

package org.puiseux.validation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Centre;
import org.puiseux.Curve;
import org.puiseux.Differential;
import org.puiseux.Divisor;
import org.puiseux.FunctionField;
import org.puiseux.Place;
import org.puiseux.Puiseux;
import org.puiseux.Semigroup;

class FunctionFieldVerifierTest {
    private static <T> List<T> with(List<T> list, int i, T item) {
        List<T> changed = new ArrayList<>(list);
        changed.set(i, item);
        return changed;
    }

    private static void rejects(String reason, Runnable check) {
        assertThatThrownBy(check::run).isInstanceOf(WrongAnswer.class).hasMessageContaining(reason);
    }

    @Test
    void rightAnswersPassAndPlantedOnesDoNot() {
        plant("(x - 1)*y^3 - x^4*(x^2 + 1)", "Q");
        plant("y^4 + x^3*y + x^5 + x^11", "GF(2)");
        plant("x*y^3 + x^3*y - x^9 - a*y^4", "GF(9)");
        plant("y^3 - x^4*(x^2 + x + 2) - x^2*y^6", "GF(3)");
    }

    private static void plant(String text, String constants) {
        Curve curve = Curve.parse(text, constants);
        FunctionField field = Puiseux.create().functionField(curve);
        Verifier verifier = new Verifier(curve, 1);
        AlgebraicFunction x = field.x();

        List<AlgebraicFunction> basis = field.integralBasis();
        int last = basis.size() - 1;
        verifier.integralBasis(basis);
        rejects(
                "too low",
                () -> verifier.integralBasis(with(basis, last, basis.get(last).divide(x))));
        rejects(
                "misses",
                () -> verifier.integralBasis(with(basis, last, basis.get(last).multiply(x))));
        rejects("each degree", () -> verifier.integralBasis(basis.subList(0, last)));
        List<AlgebraicFunction> local = field.integralBasis(Centre.ZERO);
        verifier.integralBasis(Centre.ZERO, local);
        rejects("all the integral", () -> verifier.integralBasis(Centre.ZERO, with(local, 0, x)));
        verifier.integralBasis(Centre.INFINITY, field.integralBasis(Centre.INFINITY));

        List<Differential> forms = field.differentials();
        verifier.differentials(forms);
        rejects(
                "too low",
                () -> verifier.differentials(with(forms, 0, forms.get(0).multiply(x.pow(9)))));
        rejects("dependent", () -> verifier.differentials(with(forms, 0, forms.get(1))));

        Place place = field.places(Centre.ZERO).get(0);
        Divisor special = field.canonicalDivisor().subtract(field.divisor(place));
        List<AlgebraicFunction> space = special.basis();
        verifier.riemannRoch(special, space);
        rejects("dimension", () -> verifier.riemannRoch(special, space.subList(1, space.size())));
        rejects("too low", () -> verifier.riemannRoch(special, with(space, 0, x.pow(-9))));

        Semigroup semigroup = field.semigroup(place);
        verifier.gaps(place, semigroup);
        rejects("gaps are", () -> verifier.gaps(place, new Semigroup(with(semigroup.gaps(), 0, 99))));
    }
}

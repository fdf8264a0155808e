package org.puiseux;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Values of a parameter at which places meet, or conjugates part ways. No inverse in the computation shows them. */
class MeetingPlacesTest {
    private static final Puiseux PUISEUX = Puiseux.create();

    private static List<String> unless(String curve, Function<FunctionField, ?> question) {
        return PUISEUX
                .conditional(puiseux -> question.apply(puiseux.functionField(Curve.parse(curve, "Q(s)"))))
                .unless()
                .stream()
                .map(Polynomial::toString)
                .toList();
    }

    @Test
    void aBasisMustKeepItsRank() {
        assertThat(unless(
                        "y^2*x*(x - 1) - (s*x - 1)^2",
                        field -> field.divisor("-K + P0_1 + P1_1 - 2*poles(x)").basis()))
                .contains("s1");
    }

    @Test
    void distinctPlacesMustStayApart() {
        String curve = "y^2 - x^3 - 1";
        assertThat(unless(curve, field -> field.divisor("zeros(x - s)").equals(field.divisor("zeros(x - 1)"))))
                .contains("s1 - 1");
        assertThat(unless(
                        curve,
                        field -> field.divisor("zeros(x - s) - zeros(x - 1)").isEffective()))
                .contains("s1 - 1");
    }

    @Test
    void whatIsNotZeroMustStaySoAtEachConjugate() {
        Curve line = Curve.parse("y - x + 1", "Q(s)");
        Centre centre = Centre.parse("x^2 - s", line);
        assertThat(unless(
                        "y - x + 1",
                        field -> field.y().valuation(field.places(centre).get(0))))
                .contains("s1 - 1");
        assertThat(PUISEUX.conditional(puiseux -> puiseux.newtonPolygons(line, centre))
                        .unless())
                .map(Polynomial::toString)
                .contains("s1 - 1");
    }
}

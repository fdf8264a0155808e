package org.puiseux.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.puiseux.Polynomial;

class ApplicationsTest {
    @Test
    void theFourthBernoulliPolynomialIsTheKnownOne() {
        assertThat(Applications.bernoulli(4)).isEqualTo(Polynomial.parse("x^4 - 2*x^3 + x^2 - 1/30"));
    }
}

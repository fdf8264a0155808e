package org.puiseux.numeric;

import java.math.BigDecimal;

/**
 * A complex number with each part rounded to some significant digits. A part is zero only if the true one is, but in a
 * period matrix, whose parts are rounded to a fixed place.
 */
public record ComplexDecimal(BigDecimal re, BigDecimal im) {
    public boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }
}
